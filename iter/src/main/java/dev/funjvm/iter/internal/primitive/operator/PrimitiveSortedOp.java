package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.primitive.source.PrimitiveArraySource;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveToArrayTerminal;
import dev.funjvm.iter.internal.source.DeferSource;
import java.util.Arrays;
import java.util.function.Consumer;

/** Gathers the elements in an array of their own type, and gives them in ascending order. */
public final class PrimitiveSortedOp {
    private PrimitiveSortedOp() {}

    public static Stage<Long> of(Stage<Long> upstream, Lane lane) {
        return new DeferSource<Long>(
                upstream.given(), () -> new PrimitiveArraySource(sorted(upstream, lane)), upstream::knownSize);
    }

    private static Object sorted(Stage<Long> upstream, Lane lane) {
        return switch (lane) {
            case INT -> inPlace(PrimitiveToArrayTerminal.ints(upstream), Arrays::sort);
            case LONG -> inPlace(PrimitiveToArrayTerminal.longs(upstream), Arrays::sort);
            case DOUBLE -> inPlace(PrimitiveToArrayTerminal.doubles(upstream), Arrays::sort);
        };
    }

    private static <A> Object inPlace(A array, Consumer<A> sort) {
        sort.accept(array);
        return array;
    }
}
