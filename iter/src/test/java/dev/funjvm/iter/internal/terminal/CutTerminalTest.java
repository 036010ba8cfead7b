package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class CutTerminalTest {
    private record Counted(int value, AtomicLong comparisons) {
        @Override
        public boolean equals(Object other) {
            comparisons.incrementAndGet();
            return other instanceof Counted counted && counted.value == value;
        }

        @Override
        public int hashCode() {
            return value;
        }
    }

    @Test
    void aSeparatorThatNearlyMatchesEverywhereTakesLinearTime() {
        AtomicLong comparisons = new AtomicLong();
        Seq<Counted> zeros = Seq.generate(() -> new Counted(0, comparisons));
        List<Counted> separator =
                zeros.take(19_999).append(new Counted(1, comparisons)).toList();

        assertThat(zeros.take(40_000).cut(separator).isNone()).isTrue();
        assertThat(comparisons.get()).isBetween(40_000L, 2L * (40_000 + 20_000));
    }

    @Test
    void cutsWhereTheJdkFindsTheSeparator() {
        SplittableRandom random = new SplittableRandom(1);
        Seq<Integer> bits = Seq.generate(() -> random.nextBoolean() ? 1 : null);
        IntSeq.range(0, 2000).forEach(round -> {
            List<Integer> all = bits.take(round % 40).toList();
            List<Integer> separator = bits.take(round % 7).toList();
            int at = Collections.indexOfSubList(all, separator);

            assertThat(Seq.from(all).cut(separator))
                    .isEqualTo(
                            at < 0
                                    ? Option.none()
                                    : Option.some(Tuple2.of(
                                            all.subList(0, at), all.subList(at + separator.size(), all.size()))));
        });
    }
}
