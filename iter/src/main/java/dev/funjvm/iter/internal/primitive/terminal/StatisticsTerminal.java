package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.support.WideSum;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.function.LongConsumer;

/** Pours the elements into the JDK's summary statistics. */
public final class StatisticsTerminal {
    private StatisticsTerminal() {}

    public static IntSummaryStatistics ints(Stage<Long> stage) {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        pourIntegers(stage, element -> statistics.accept((int) element));
        return statistics;
    }

    public static LongSummaryStatistics longs(Stage<Long> stage) {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        pourIntegers(stage, statistics);
        return statistics;
    }

    public static DoubleSummaryStatistics doubles(Stage<Long> stage) {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        new PrimitiveForEachTerminal(Lane.DOUBLE, statistics).run(stage);
        return statistics;
    }

    private static void pourIntegers(Stage<Long> stage, LongConsumer statistics) {
        WideSum sum = new WideSum(0);
        LongConsumer addToBoth = element -> {
            sum.add(element);
            statistics.accept(element);
        };
        new PrimitiveForEachTerminal(Lane.LONG, addToBoth).run(stage);
        // The JDK's sum wraps, which leaves it right whenever the whole fits.
        long unused = WideSum.toLongExact(sum.toBigInteger());
    }
}
