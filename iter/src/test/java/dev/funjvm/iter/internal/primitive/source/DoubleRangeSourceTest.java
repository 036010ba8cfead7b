package dev.funjvm.iter.internal.primitive.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.DoubleSeq;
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
                            .mapToDouble(index -> from + index * step)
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
    void anInfiniteEndGivesNoSize() {
        DoubleSeq endless = DoubleSeq.range(0, Double.POSITIVE_INFINITY);
        assertThat(endless.take(2).toArray()).containsExactly(0, 1);
        assertThat(endless.boxed().knownSize()).isEqualTo(Option.none());
    }
}
