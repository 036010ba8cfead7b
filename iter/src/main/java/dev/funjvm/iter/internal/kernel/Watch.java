package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.Unchecked;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Follows a source that may never end, in a run that another thread may stop, and throws once it has. */
public final class Watch<T extends @Nullable Object> extends Operator<T, T> {
    /** A source of a known size up to this ends soon enough, and keeps its full speed. */
    private static final int LONGEST_UNWATCHED = 1 << 20;

    private static final int ELEMENTS_PER_LOOK = 64;

    /** Ends work that another thread has stopped. It is no failure of that work's, so nothing recovers from it. */
    public static final class Stopped extends CancellationException {
        private static final long serialVersionUID = 1;

        private Stopped() {
            super("the run was stopped by another of its threads");
        }
    }

    private Watch(Source<T> source) {
        super(source, null);
    }

    /** Returns the sink that {@code source} should feed in place of {@code downstream}. */
    static <T extends @Nullable Object> Sink<? super T> over(Source<T> source, Sink<? super T> downstream, Run run) {
        long size = source.knownSize();
        return size >= 0 && size <= LONGEST_UNWATCHED && !run.isStopping()
                ? downstream
                : new Watch<T>(source).sinkFor(downstream, run);
    }

    /** What to throw on a thread whose work is to stop. */
    public static RuntimeException stop() {
        return Thread.currentThread().isInterrupted()
                ? Unchecked.wrap(new InterruptedException("interrupted during a concurrent run"))
                : new Stopped();
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int drawn;

            @Override
            public boolean accept(T element) {
                look();
                return EXACT.downstream(downstream).accept(element);
            }

            @Override
            public boolean acceptLong(long element) {
                look();
                return EXACT.downstream(downstream).acceptLong(element);
            }

            private void look() {
                if (drawn++ % ELEMENTS_PER_LOOK == 0 && run.isStopping()) {
                    throw stop();
                }
            }
        };
    }
}
