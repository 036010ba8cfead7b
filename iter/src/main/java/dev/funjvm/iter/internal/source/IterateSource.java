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
        return new IterateDriver<>(this, downstream);
    }

    private static final class IterateDriver<T extends @Nullable Object> extends Driver {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Function<? super T, ? extends T> next;
        private final Sink<? super T> downstream;
        private T latest;
        private boolean started;

        IterateDriver(IterateSource<T> source, Sink<? super T> downstream) {
            this.next = source.next;
            this.downstream = downstream;
            this.latest = source.seed;
        }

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
    }
}
