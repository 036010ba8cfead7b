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

            private final boolean least = extreme == Extreme.MIN;
            private @Nullable T best;
            private @Nullable K bestKey;

            /** A number is kept as a rank and not in its box, which the JIT then need not allocate. */
            private long bestRank;

            private @Nullable Class<?> rankedClass;

            @Override
            public boolean accept(T element) {
                K next = requireNonNull(EXACT.callback(key).apply(element), "key returned null");
                if (next instanceof Integer number) {
                    rank(element, Integer.class, number);
                } else if (next instanceof Long number) {
                    rank(element, Long.class, number);
                } else if (next instanceof Double number) {
                    rank(element, Double.class, rankOf(number));
                } else if (rankedClass != null) {
                    throw mixedKeys(rankedClass, next.getClass());
                } else if (bestKey == null || (least ? next.compareTo(bestKey) : bestKey.compareTo(next)) < 0) {
                    best = element;
                    bestKey = next;
                }
                return true;
            }

            private void rank(T element, Class<?> type, long rank) {
                if (type != rankedClass) {
                    Class<?> earlier = bestKey == null ? rankedClass : bestKey.getClass();
                    if (earlier != null) {
                        throw mixedKeys(earlier, type);
                    }
                    rankedClass = type;
                } else if (least ? rank >= bestRank : rank <= bestRank) {
                    return;
                }
                best = element;
                bestRank = rank;
            }

            @Override
            protected Option<@NonNull T> result() {
                return new Found<T>(bestKey != null || rankedClass != null, best).toOption(Extreme.WAY_OUT);
            }
        };
    }

    /** Orders doubles as {@link Double#compare} does. */
    private static long rankOf(double number) {
        long bits = Double.doubleToLongBits(number);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    private static ClassCastException mixedKeys(Class<?> one, Class<?> other) {
        return new ClassCastException("cannot compare a key of " + one + " with a key of " + other);
    }
}
