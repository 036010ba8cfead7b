package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gathers the elements in an array, through the JDK's builders, which grow without copying. */
public final class PrimitiveToArrayTerminal {
    private PrimitiveToArrayTerminal() {}

    public static int[] ints(Stage<Long> stage) {
        IntStream.Builder builder = IntStream.builder();
        new PrimitiveForEachTerminal(Lane.INT, builder).run(stage);
        return builder.build().toArray();
    }

    public static long[] longs(Stage<Long> stage) {
        LongStream.Builder builder = LongStream.builder();
        new PrimitiveForEachTerminal(Lane.LONG, builder).run(stage);
        return builder.build().toArray();
    }

    public static double[] doubles(Stage<Long> stage) {
        DoubleStream.Builder builder = DoubleStream.builder();
        new PrimitiveForEachTerminal(Lane.DOUBLE, builder).run(stage);
        return builder.build().toArray();
    }
}
