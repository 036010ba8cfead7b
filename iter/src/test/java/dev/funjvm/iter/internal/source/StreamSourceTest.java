package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StreamSourceTest {
    private final List<String> log = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void aStreamWithoutStepsIsDrawnOnlyAsFarAsNeededAndClosed(CopyPolicy policy) {
        AtomicInteger drawn = new AtomicInteger();
        Stream<Integer> endless = Stream.generate(drawn::incrementAndGet).onClose(() -> log.add("closed"));

        policy.during(() -> assertThat(Seq.fromStream(endless).take(2).toList()).containsExactly(1, 2));

        assertThat(drawn).hasValue(2);
        assertThat(log).containsExactly("closed");
    }

    @Test
    void noInnerStreamIsBufferedWhenPushed() {
        Stream<Integer> endless =
                Stream.of(1).flatMap(start -> Stream.iterate(start, n -> n + 1)).onClose(() -> log.add("closed"));
        assertThat(Seq.fromStream(endless).take(2).toList()).containsExactly(1, 2);
        assertThat(log).containsExactly("closed");
    }
}
