package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.effect.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The elements of one run that are being mapped or wait to be passed on. Only the consumer calls it. */
final class Calls<T extends @Nullable Object, R extends @Nullable Object> {
    private final ThrowingFunction<? super T, ? extends R> mapper;
    private final boolean ordered;
    private final Workers workers;
    private final WorkQueue<Call> queue;

    /** In the order in which the results go out: that of starting, or that of finishing. */
    private final Queue<Call> due = new ConcurrentLinkedQueue<>();

    private int outstanding;
    private volatile boolean failed;

    Calls(ThrowingFunction<? super T, ? extends R> mapper, boolean ordered, Workers workers, Executor executor) {
        this.mapper = mapper;
        this.ordered = ordered;
        this.workers = workers;
        this.queue = new WorkQueue<>(workers, executor);
    }

    void start(T element) {
        Call call = new Call(element);
        outstanding++;
        if (ordered) {
            due.add(call);
        }
        queue.add(call);
    }

    /**
     * Passes on the results that are ready, and waits for more until at most {@code mayRemain} calls remain. Returns
     * {@code false} if the downstream did.
     */
    @SuppressWarnings("NullAway") // A result is null only where R admits it.
    boolean passOn(Sink<? super R> downstream, int mayRemain) {
        while (outstanding > mayRemain || nextIsReady()) {
            if (!nextIsReady() || Thread.currentThread().isInterrupted()) {
                workers.await(this::nextIsReady);
            }
            outstanding--;
            if (!downstream.accept(due.remove().result)) {
                return false;
            }
        }
        return true;
    }

    /** Waits until no call is running, and passes nothing on. */
    void awaitAll() {
        workers.await(() -> due.size() == outstanding && due.stream().allMatch(call -> call.done));
    }

    boolean hasFailed() {
        return failed;
    }

    private boolean nextIsReady() {
        Call next = due.peek();
        return next != null && next.done;
    }

    private final class Call implements WorkQueue.Item {
        private final T element;
        private @Nullable R result;
        private volatile boolean done;

        Call(T element) {
            this.element = element;
        }

        @Override
        public void run() throws Exception {
            try {
                result = mapper.apply(element);
            } catch (Exception e) {
                if (!workers.isCancelled()) {
                    failed = true;
                }
                throw e;
            }
        }

        @Override
        public void publish() {
            done = true;
            if (!ordered) {
                due.add(this);
            }
            workers.wake();
        }
    }
}
