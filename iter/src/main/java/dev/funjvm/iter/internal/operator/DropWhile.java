package dev.funjvm.iter.internal.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Skips elements until one fails a test. */
public final class DropWhile<T extends @Nullable Object> implements Step<T, T> {
    private final Predicate<? super T> predicate;
    private boolean dropping = true;

    private DropWhile(Predicate<? super T> predicate) {
        this.predicate = requireNonNull(predicate, "predicate is null");
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, Predicate<? super T> predicate) {
        return new StepOp<T, T>(upstream, () -> new DropWhile<T>(predicate));
    }

    @Override
    public void accept(T element, Output<T> out) {
        dropping = dropping && predicate.test(element);
        if (!dropping) {
            out.give(element);
        }
    }
}
