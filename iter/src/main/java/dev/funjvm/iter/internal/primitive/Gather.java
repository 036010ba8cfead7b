package dev.funjvm.iter.internal.primitive;

import dev.funjvm.iter.internal.kernel.Stage;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Terminals that pour a primitive stage into one of the JDK's accumulators. */
public final class Gather {
    private Gather() {}

    public static int[] ints(Stage<Long> stage) {
        IntStream.Builder builder = IntStream.builder();
        new PrimitiveForEach(Lane.INT, builder).run(stage);
        return builder.build().toArray();
    }

    public static long[] longs(Stage<Long> stage) {
        LongStream.Builder builder = LongStream.builder();
        new PrimitiveForEach(Lane.LONG, builder).run(stage);
        return builder.build().toArray();
    }

    public static double[] doubles(Stage<Long> stage) {
        DoubleStream.Builder builder = DoubleStream.builder();
        new PrimitiveForEach(Lane.DOUBLE, builder).run(stage);
        return builder.build().toArray();
    }

    public static IntSummaryStatistics intStatistics(Stage<Long> stage) {
        LongSummaryStatistics wide = longStatistics(stage);
        return new IntSummaryStatistics(wide.getCount(), (int) wide.getMin(), (int) wide.getMax(), wide.getSum());
    }

    public static LongSummaryStatistics longStatistics(Stage<Long> stage) {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        LongConsumer refusingOverflow = element -> {
            // The JDK's sum would wrap.
            long unused = Math.addExact(statistics.getSum(), element);
            statistics.accept(element);
        };
        new PrimitiveForEach(Lane.LONG, refusingOverflow).run(stage);
        return statistics;
    }

    public static DoubleSummaryStatistics doubleStatistics(Stage<Long> stage) {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        new PrimitiveForEach(Lane.DOUBLE, statistics).run(stage);
        return statistics;
    }
}
