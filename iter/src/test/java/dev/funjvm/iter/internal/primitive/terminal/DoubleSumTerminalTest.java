package dev.funjvm.iter.internal.primitive.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.mo.Option;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DoubleSumTerminalTest {
    private static final double[] EDGES = {
        -0.0, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };

    @ParameterizedTest
    @EnumSource
    void sumAndMeanAreThoseOfTheJdksStatisticsToTheBit(CopyPolicy policy) {
        Random random = new Random(1);
        policy.during(() -> {
            for (int trial = 0; trial < 2000; trial++) {
                double[] values = DoubleStream.generate(() -> anyDouble(random))
                        .limit(random.nextInt(12))
                        .toArray();
                DoubleSummaryStatistics expected = DoubleStream.of(values).summaryStatistics();

                assertThat((Object) DoubleSeq.of(values).sum()).isEqualTo(expected.getSum());
                assertThat(DoubleSeq.of(values).mean())
                        .isEqualTo(values.length == 0 ? Option.none() : Option.some(expected.getAverage()));
            }
        });
    }

    private static double anyDouble(Random random) {
        return random.nextInt(10) == 0
                ? EDGES[random.nextInt(EDGES.length)]
                : Math.scalb(random.nextGaussian(), random.nextInt(60));
    }
}
