package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The elements that a function derives from a state, along with the state after each. */
public final class UnfoldSource<S extends @Nullable Object, T extends @Nullable Object> extends Source<T> {
    private final S seed;
    private final Function<? super S, Option<Tuple2<T, S>>> step;

    public UnfoldSource(S seed, Function<? super S, Option<Tuple2<T, S>>> step) {
        super(requireNonNull(step, "step is null"));
        this.seed = seed;
        this.step = step;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private S pausedAt = seed;

            @Override
            public boolean drive() {
                S state = pausedAt;
                Function<? super S, Option<Tuple2<T, S>>> stepper = EXACT.callback(step);
                Sink<? super T> sink = EXACT.downstream(downstream);
                while (requireNonNull(stepper.apply(state), "step returned null")
                        instanceof Option.Some<Tuple2<T, S>> next) {
                    state = next.value().second();
                    if (!sink.accept(next.value().first())) {
                        pausedAt = state;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
