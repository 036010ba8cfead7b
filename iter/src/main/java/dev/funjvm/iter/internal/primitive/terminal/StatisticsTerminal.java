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
        LongSummaryStatistics wide = longs(stage);
        return new IntSummaryStatistics(wide.getCount(), (int) wide.getMin(), (int) wide.getMax(), wide.getSum());
    }

    public static LongSummaryStatistics longs(Stage<Long> stage) {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        WideSum sum = new WideSum(0);
        LongConsumer addToBoth = element -> {
            sum.add(element);
            statistics.accept(element);
        };
        new PrimitiveForEachTerminal(Lane.LONG, addToBoth).run(stage);
        // The JDK's sum wraps, which leaves it right whenever the whole fits.
        long unused = sum.toLongExact();
        return statistics;
    }

    public static DoubleSummaryStatistics doubles(Stage<Long> stage) {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        new PrimitiveForEachTerminal(Lane.DOUBLE, statistics).run(stage);
        return statistics;
    }
}
