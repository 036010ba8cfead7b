package dev.funjvm.iter.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FrozenTest {
    @Test
    void refusesEveryChange() {
        assertThat(Seq.of(1, null).toList()).isUnmodifiable();
        assertThatThrownBy(Seq.of().toList()::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void isStoredAsAListOfTheJdk() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Seq.of(1, null).toList());

        assertThat(bytes.toString(UTF_8)).doesNotContain("funjvm");
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(Arrays.asList(1, null));
    }
}
