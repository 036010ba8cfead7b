package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds back the elements that pass a test, until one that fails shows that they were not the last. */
public final class DropLastWhileOp<T extends @Nullable Object> implements Step<T, T> {
    private final Predicate<? super T> predicate;
    private final Backlog<T> held = new Backlog<>();

    private DropLastWhileOp(Predicate<? super T> predicate) {
        this.predicate = requireNonNull(predicate, "predicate is null");
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, Predicate<? super T> predicate) {
        return new StepOp<T, T>(upstream, () -> new DropLastWhileOp<T>(predicate));
    }

    @Override
    public void accept(T element, Output<T> out) {
        held.add(element);
        if (!predicate.test(element)) {
            held.drainTo(out);
        }
    }
}
