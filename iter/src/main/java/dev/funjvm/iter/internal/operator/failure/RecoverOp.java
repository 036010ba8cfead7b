package dev.funjvm.iter.internal.operator.failure;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Goes on with another stage when the upstream fails. A failure of the downstream passes through. */
public final class RecoverOp<T extends @Nullable Object, X extends Exception> extends Series<T> {
    private final Stage<T> upstream;
    private final Class<X> type;
    private final Function<X, Stage<T>> recovery;

    public RecoverOp(Stage<T> upstream, Class<X> type, Function<X, Stage<T>> recovery) {
        super(upstream.given());
        this.upstream = upstream;
        this.type = requireNonNull(type, "type is null");
        this.recovery = recovery;
    }

    @Override
    public long expectedDraws() {
        return upstream.expectedDraws();
    }

    @Override
    public int shape() {
        return upstream.shape() * 31;
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Itinerary<T>() {
            private @Nullable Guarded<T, X> guarded;

            @Override
            protected @Nullable Stage<T> next() {
                if (guarded == null) {
                    guarded = new Guarded<T, X>(upstream, type);
                    return guarded;
                }
                X caught = guarded.caught();
                return caught == null ? null : last(recovery.apply(caught));
            }
        };
    }
}
