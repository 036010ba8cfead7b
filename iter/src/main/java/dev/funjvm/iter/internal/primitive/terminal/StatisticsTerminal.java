package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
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
        LongConsumer refusingOverflow = element -> {
            // The JDK's sum would wrap.
            long unused = Math.addExact(statistics.getSum(), element);
            statistics.accept(element);
        };
        new PrimitiveForEachTerminal(Lane.LONG, refusingOverflow).run(stage);
        return statistics;
    }

    public static DoubleSummaryStatistics doubles(Stage<Long> stage) {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        new PrimitiveForEachTerminal(Lane.DOUBLE, statistics).run(stage);
        return statistics;
    }
}
