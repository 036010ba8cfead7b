package dev.funjvm.iter.internal.primitive.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.mo.Option;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DoubleRangeSourceTest {
    @Test
    void stopsShortOfItsEndInBothDirections() {
        assertThat(DoubleSeq.range(0, 1, 0.5).boxed().toList()).containsExactly(0.0, 0.5);
        assertThat(DoubleSeq.range(1, 0, -0.5).boxed().toList()).containsExactly(1.0, 0.5);
    }

    @Test
    void endsWhereRoundingSaysAndNotWhereDivisionDoes() {
        double[] ends = {0, 0.3, -0.3, 0.1 + 0.2, 1, 7, 1e16, 1e16 + 4, -Double.MAX_VALUE, Double.MAX_VALUE};
        double[] steps = {0.1, -0.1, 0.01, 1.0 / 3, 1, 1e308, -1e308, Double.MIN_VALUE};
        for (double from : ends) {
            for (double to : ends) {
                for (double step : steps) {
                    double[] expected = LongStream.range(0, 1000)
                            .mapToDouble(index -> Math.abs(index * step) < 0x1p53
                                    ? from + index * step
                                    : Math.fma((double) index, step, from))
                            .takeWhile(value -> step > 0 ? value < to : value > to)
                            .toArray();
                    assertThat(DoubleSeq.range(from, to, step).take(1000).toArray())
                            .as("from %s to %s by %s", from, to, step)
                            .containsExactly(expected);
                }
            }
        }
    }

    @Test
    void nothingOverflowsOnTheWay() {
        double most = Double.MAX_VALUE;
        assertThat(DoubleSeq.range(-most, most, most / 2).toArray()).containsExactly(-most, -most / 2, 0, most / 2);
    }

    @Test
    void aDecimalRangeIsAsLongAsTheSameInWholeNumbers() {
        for (int from = -30; from <= 30; from += 3) {
            for (int to = -100; to <= 100; to += 5) {
                for (int step : new int[] {-35, -7, -3, -1, 1, 3, 7, 35}) {
                    assertThat(DoubleSeq.range(from / 100.0, to / 100.0, step / 100.0)
                                    .count())
                            .as("hundredths from %s to %s by %s", from, to, step)
                            .isEqualTo(IntSeq.range(from, to, step).count());
                }
            }
        }
    }

    @Test
    void anInfiniteEndGivesNoSize() {
        DoubleSeq endless = DoubleSeq.range(0, Double.POSITIVE_INFINITY);
        assertThat(endless.take(2).toArray()).containsExactly(0, 1);
        assertThat(endless.boxed().knownSize()).isEqualTo(Option.none());
    }
}
