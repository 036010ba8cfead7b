package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Unchecked;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The elements of one run that are being mapped or wait to be passed on. Only the consumer calls it. */
final class Jobs<T extends @Nullable Object, R extends @Nullable Object> {
    private final ThrowingFunction<? super T, ? extends R> mapper;
    private final boolean ordered;
    private final BlockingQueue<Option<Job<R>>> finished = new LinkedBlockingQueue<>();
    private final Workers workers;
    private final Map<Long, Job<R>> byTurn = new HashMap<>();
    private long started;
    private long arrived;
    private long passed;

    private record Job<R extends @Nullable Object>(long position, R result) {}

    Jobs(ThrowingFunction<? super T, ? extends R> mapper, boolean ordered, Executor executor) {
        this.mapper = mapper;
        this.ordered = ordered;
        this.workers = new Workers(executor, () -> finished.add(Option.none()));
    }

    void start(T element) {
        long position = started++;
        workers.start(() -> finished.add(Option.some(new Job<R>(position, mapper.apply(element)))));
    }

    /**
     * Passes on the results that are due, and waits for more until at most {@code mayRemain} jobs remain. Returns
     * {@code false} if the downstream did.
     */
    boolean passOn(Sink<? super R> downstream, int mayRemain) {
        while (true) {
            Job<R> due = byTurn.remove(passed);
            if (due != null) {
                passed++;
                if (!downstream.accept(due.result())) {
                    return false;
                }
            } else if (started - passed > mayRemain || !finished.isEmpty()) {
                Job<R> job = awaitJob();
                byTurn.put(ordered ? job.position() : arrived++, job);
            } else {
                return true;
            }
        }
    }

    private Job<R> awaitJob() {
        try {
            Option<Job<R>> job = finished.take();
            if (job.isNone()) {
                // A job failed, and closing throws its failure.
                workers.close();
            }
            return job.orElseThrow();
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
    }

    void close() {
        workers.close();
    }
}
