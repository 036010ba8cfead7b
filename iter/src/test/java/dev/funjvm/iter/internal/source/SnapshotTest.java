package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    @Test
    void theArrayBehindAListIsLeftAlone() {
        String[] letters = {"b", "c", "a"};
        Seq<String> seq = Seq.from(Arrays.asList(letters));

        assertThat(seq.sorted().toList()).containsExactly("a", "b", "c");
        assertThat(seq.reversed().toList()).containsExactly("a", "c", "b");
        assertThat(seq.toArray(String[]::new)).isNotSameAs(letters).containsExactly("b", "c", "a");
        assertThat(letters).containsExactly("b", "c", "a");
    }

    @Test
    void eachRunReadsTheListAnew() {
        List<String> letters = new ArrayList<>(List.of("a"));
        Seq<String> reversed = Seq.from(letters).reversed();
        assertThat(reversed.toList()).containsExactly("a");

        letters.add(null);
        assertThat(reversed.toList()).containsExactly(null, "a");
    }
}
