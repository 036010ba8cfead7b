package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Finds the element with the least or the greatest key, computing each key once. */
public final class ExtremeByTerminal<T extends @Nullable Object, K extends Comparable<? super K>>
        extends Terminal<T, Option<@NonNull T>> {
    private final Extreme extreme;
    private final Function<? super T, ? extends K> key;

    public ExtremeByTerminal(Extreme extreme, Function<? super T, ? extends K> key) {
        super(requireNonNull(key, "key is null"));
        this.extreme = extreme;
        this.key = key;
    }

    @Override
    protected ResultSink<T, Option<@NonNull T>> link() {
        return new ResultSink<T, Option<@NonNull T>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T best;
            private @Nullable K bestKey;

            @Override
            public boolean accept(T element) {
                K next = requireNonNull(EXACT.callback(key).apply(element), "key returned null");
                if (bestKey == null
                        || (extreme == Extreme.MIN ? next.compareTo(bestKey) : bestKey.compareTo(next)) < 0) {
                    best = element;
                    bestKey = next;
                }
                return true;
            }

            @Override
            protected Option<@NonNull T> result() {
                return new Found<T>(bestKey != null, best).toOption(Extreme.WAY_OUT);
            }
        };
    }
}
