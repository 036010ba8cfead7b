package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** One element, a number of times. */
public final class RepeatSource<T extends @Nullable Object> extends Source<T> {
    private final T element;
    private final long count;

    public RepeatSource(T element, long count) {
        super(null);
        this.element = element;
        this.count = Checks.notNegative(count, "count");
    }

    @Override
    public long expectedDraws() {
        return count;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long position;

            @Override
            public boolean drive() {
                T same = element;
                Sink<? super T> sink = EXACT.downstream(downstream);
                for (long i = position, end = count; i < end; i++) {
                    if (!sink.accept(same)) {
                        position = i + 1;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
