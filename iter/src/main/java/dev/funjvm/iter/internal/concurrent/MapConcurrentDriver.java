package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.mo.effect.Workers;
import org.jspecify.annotations.Nullable;

/** One run of {@link MapConcurrentOp}. A failed call interrupts a draw that is waiting, but never the downstream. */
final class MapConcurrentDriver<T extends @Nullable Object, R extends @Nullable Object> extends Driver {
    private final int limit;
    private final Workers workers;
    private final Calls<T, R> calls;
    private final Outlet outlet;
    private final Keeping custody = new Keeping();
    private final Run run;
    private @Nullable Driver upstream;

    /** Waits until the results that were ready before it have been passed on. */
    private @Nullable RuntimeException failure;

    MapConcurrentDriver(MapConcurrentOp<T, R> op, Sink<? super R> downstream, Run run) {
        this.limit = op.limit();
        this.workers = Workers.on(op.executor());
        this.calls = new Calls<T, R>(op.mapper(), op.ordered(), workers, op.executor());
        this.outlet = new Outlet(downstream);
        this.run = run;
        this.upstream = custody.<T>open(op.upstream(), new Inlet(), run);
    }

    @Override
    public boolean drive() {
        outlet.isPaused = false;
        if (failure == null) {
            try {
                return draw() && passOn(0);
            } catch (RuntimeException thrown) {
                if (!calls.hasFailed() || outlet.hasFailed) {
                    throw thrown;
                }
                failure = thrown;
            }
        }
        if (passOn(Integer.MAX_VALUE)) {
            throwFailure();
        }
        return false;
    }

    /** Returns {@code false} if the downstream did, and {@code true} once the upstream is over and closed. */
    private boolean draw() {
        Driver source = upstream;
        if (source == null) {
            return true;
        }
        if (!passOn(custody.hasOverdue() ? 0 : limit - 1)) {
            return false;
        }
        custody.closeOverdue();
        if (!workers.attend(source::drive)) {
            return false;
        }
        upstream = null;
        source.close();
        return true;
    }

    /** The downstream may have paused while the upstream was closing something. */
    private boolean passOn(int mayRemain) {
        return !outlet.isPaused && calls.passOn(outlet, mayRemain);
    }

    @Override
    public void close() {
        Closing.inTurn(workers::close, this::throwFailure, custody::end, () -> Closing.close(upstream));
    }

    private void throwFailure() {
        RuntimeException unreported = failure;
        failure = null;
        if (unreported != null) {
            throw unreported;
        }
    }

    private final class Inlet extends Sink<T> {
        @Override
        public boolean accept(T element) {
            run.holdResource();
            custody.admit();
            return workers.shielded(() -> {
                calls.start(element);
                return passOn(limit - 1);
            });
        }
    }

    private final class Keeping extends Custody {
        private long received;

        void admit() {
            checkIntact();
            received++;
        }

        @Override
        public long received() {
            return received;
        }

        @Override
        protected boolean finishAll() {
            return !outlet.hasFailed && !workers.isCancelled() && workers.shielded(() -> passOn(0));
        }

        @Override
        protected void finishWorkers() {
            if (!outlet.hasFailed && !workers.isCancelled()) {
                calls.awaitAll();
            }
        }

        @Override
        protected boolean isCancelled() {
            return workers.isCancelled();
        }
    }

    private final class Outlet extends Sink<R> {
        private final Sink<? super R> downstream;
        private boolean isPaused;
        private boolean hasFailed;

        Outlet(Sink<? super R> downstream) {
            this.downstream = downstream;
        }

        @Override
        public boolean accept(R result) {
            hasFailed = true;
            isPaused = !downstream.accept(result);
            hasFailed = false;
            return !isPaused;
        }
    }
}
