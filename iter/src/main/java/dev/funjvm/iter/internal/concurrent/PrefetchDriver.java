package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.effect.Threads;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One run of {@link PrefetchOp}: passes on what a producer on another thread has put in the buffer. */
final class PrefetchDriver<T extends @Nullable Object> extends Driver {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    private final PrefetchOp<T> op;
    private final Sink<? super T> downstream;
    private final Run run;
    private final Workers workers;
    private final Queue<Element<T>> buffer = new ConcurrentLinkedQueue<>();
    private final AtomicInteger held = new AtomicInteger();
    private @Nullable Lease producer;
    private volatile boolean finished;

    /** Set by the producer when it has something to close, and cleared once all before that has been handled. */
    private volatile boolean wantsToClose;

    private record Element<T extends @Nullable Object>(T value) {}

    PrefetchDriver(PrefetchOp<T> op, Sink<? super T> downstream, Run run) {
        this.op = op;
        this.downstream = downstream;
        this.run = run;
        this.workers = Workers.on(Threads.apart(op.executor()));
    }

    @Override
    public boolean drive() {
        Lease lease = producer == null ? start() : producer;
        while (true) {
            workers.await(() -> !buffer.isEmpty() || wantsToClose || finished);
            Element<T> element = buffer.poll();
            if (element != null) {
                if (!passOn(element.value())) {
                    return false;
                }
            } else if (finished) {
                return true;
            } else if (lease.settle()) {
                wantsToClose = false;
                workers.wake();
            } else {
                return false;
            }
        }
    }

    private Lease start() {
        producer = new Lease(this::stop, run);
        workers.start(new Producer()::fetch);
        return producer;
    }

    private boolean passOn(T value) {
        held.decrementAndGet();
        workers.wake();
        run.countDrawn(1);
        return downstream.accept(value);
    }

    @Override
    public void close() {
        if (producer == null || finished) {
            stop();
        } else {
            producer.close();
        }
    }

    /** The producer may never have begun. */
    private void stop() {
        Closing.inTurn(workers::close, () -> Given.closeUnclaimed(op.given()));
    }

    private final class Producer extends Custody {
        private long delivered;

        void fetch() {
            Closing.inTurn(
                    () -> new ForEachWhileTerminal<T>(this::deliver).run(this.<T>over(op.upstream())),
                    this::awaitOverdue,
                    this::end);
            finished = true;
            workers.wake();
        }

        /** Returns once there is room for another element, or with {@code false} once the run is cancelled. */
        private boolean deliver(T value) {
            checkIntact();
            delivered++;
            held.incrementAndGet();
            buffer.add(new Element<T>(value));
            workers.wake();
            return workers.idle(FOREVER, () -> held.get() < op.capacity());
        }

        /** The elements that came before a failure are still to be handled. */
        private void awaitOverdue() {
            if (hasOverdue() && !Thread.currentThread().isInterrupted()) {
                finishAll();
            }
        }

        @Override
        public long received() {
            return delivered;
        }

        @Override
        protected boolean finishAll() {
            wantsToClose = true;
            workers.wake();
            return workers.idle(FOREVER, () -> !wantsToClose);
        }

        @Override
        protected boolean isCancelled() {
            return workers.isCancelled();
        }
    }
}
