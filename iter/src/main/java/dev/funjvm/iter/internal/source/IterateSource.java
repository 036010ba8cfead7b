package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A seed, and then a function of each element before. */
public final class IterateSource<T extends @Nullable Object> extends Source<T> {
    private final T seed;
    private final Function<? super T, ? extends T> next;

    public IterateSource(T seed, Function<? super T, ? extends T> next) {
        super(requireNonNull(next, "next is null"));
        this.seed = seed;
        this.next = next;
    }

    @Override
    public long expectedDraws() {
        return ENDLESS;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private T latest = seed;
            private boolean started;

            @Override
            public boolean drive() {
                T element = started ? EXACT.callback(next).apply(latest) : latest;
                started = true;
                while (EXACT.downstream(downstream).accept(element)) {
                    element = EXACT.callback(next).apply(element);
                }
                latest = element;
                return false;
            }
        };
    }
}
