package dev.funjvm.iter.internal.operator.order;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.Snapshot;
import org.jspecify.annotations.Nullable;

/** Gives the elements from last to first. */
public final class ReversedOp {
    private ReversedOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream) {
        return new DeferSource<T>(
                upstream.given(),
                () -> new ArraySource<T>(ReversedOp.<T>reversed(Snapshot.<T>of(upstream))),
                upstream::knownSize);
    }

    private static <T extends @Nullable Object> T[] reversed(T[] elements) {
        for (int low = 0, high = elements.length - 1; low < high; low++, high--) {
            T displaced = elements[low];
            elements[low] = elements[high];
            elements[high] = displaced;
        }
        return elements;
    }
}
