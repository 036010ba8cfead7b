package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.transform.PeekOp;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An itinerary whose stages are chosen by whether the one before gave anything. */
abstract class Attempts<T extends @Nullable Object> extends Itinerary<T> implements Consumer<T> {
    /** Whether the latest {@link #attempt} gave an element. */
    boolean gave;

    final Stage<T> attempt(Stage<T> stage) {
        gave = false;
        return new PeekOp<T>(stage, this);
    }

    @Override
    public final void accept(T element) {
        gave = true;
    }
}
