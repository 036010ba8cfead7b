package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Lookahead;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The elements that a function derives from a state, along with the state after each. */
public final class UnfoldSource<S extends @Nullable Object, T extends @Nullable Object> extends Lookahead<T> {
    private final Function<? super S, Option<Tuple2<T, S>>> step;
    private S state;

    private UnfoldSource(S seed, Function<? super S, Option<Tuple2<T, S>>> step) {
        this.state = seed;
        this.step = step;
    }

    public static <S extends @Nullable Object, T extends @Nullable Object> Stage<T> of(
            S seed, Function<? super S, Option<Tuple2<T, S>>> step) {
        requireNonNull(step, "step is null");
        return IterableSource.<T>of(() -> new UnfoldSource<S, T>(seed, step));
    }

    @Override
    protected boolean advance() {
        Option<Tuple2<T, S>> next = requireNonNull(step.apply(state), "step returned null");
        if (next.isNone()) {
            return false;
        }
        Tuple2<T, S> elementAndState = next.orElseThrow();
        state = elementAndState.second();
        return found(elementAndState.first());
    }
}
