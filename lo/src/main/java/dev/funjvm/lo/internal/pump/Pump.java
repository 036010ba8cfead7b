package dev.funjvm.lo.internal.pump;

import dev.funjvm.lo.concurrent.SendOutcome;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One background task that fills channels, and closes them with its failure if it has one.
 *
 * <p>An executor may run the task in place, before anybody has the channels. That works as long as the task need not
 * wait; if it would, the call that started it fails instead of hanging.
 */
final class Pump<T> implements ThrowingSupplier<Boolean> {
    /** Waits only through the pump that it is given. */
    interface Work<T> {
        void run(Pump<T> pump) throws InterruptedException;
    }

    private final List<? extends ChannelCore<?>> inputs;
    private final List<ChannelCore<T>> outputs;
    private final Work<T> work;

    private volatile boolean hasBegun;
    private volatile @Nullable Thread starter = Thread.currentThread();
    private volatile boolean isStopped;
    private volatile @Nullable IllegalStateException wouldHang;

    Pump(List<? extends ChannelCore<?>> inputs, List<ChannelCore<T>> outputs, Work<T> work) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.work = work;
    }

    /**
     * Starts the task, and returns an action that interrupts it. If the executor will not do, the outputs are closed
     * with the reason, which is also thrown.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the only outcome there is.
    Runnable start(Executor executor) {
        Promise<Boolean> task = submit(executor);
        CompletableFuture<Boolean> ended = task.toCompletableFuture();
        Throwable refusal = wouldHang == null ? refusalOf(ended) : wouldHang;
        if (refusal != null) {
            outputs.forEach(output -> output.close(refusal));
            throw Failures.fromWorker(refusal);
        }
        ended.whenComplete((done, failure) -> {
            if (failure != null && !(isStopped && failure instanceof CancellationException)) {
                passOn(failure);
            }
        });
        inputs.forEach(input -> input.addPumps(List.of(task)));
        outputs.forEach(output -> output.addPumps(List.of(task)));
        return () -> {
            isStopped = true;
            task.cancel();
        };
    }

    @Override
    public Boolean get() throws InterruptedException {
        hasBegun = true;
        work.run(this);
        return true;
    }

    /** Sends unless {@code output} is closed, and tells which. */
    boolean send(ChannelCore<T> output, T element) throws InterruptedException {
        SendOutcome outcome = output.send(element, isInPlace() ? Deadline.PAST : Deadline.NEVER);
        if (outcome == SendOutcome.FULL) {
            throw refuseToWait();
        }
        return outcome == SendOutcome.SENT;
    }

    /** Returns {@code None} once {@code source} is drained, or throws its failure. */
    <E> Option<E> receive(ChannelCore<E> source) throws InterruptedException {
        E element = source.receive(isInPlace() ? Deadline.PAST : Deadline.NEVER);
        if (element == null) {
            if (!source.isDrained()) {
                throw refuseToWait();
            }
            source.throwIfFailed();
        }
        return Option.ofNullable(element);
    }

    private Promise<Boolean> submit(Executor executor) {
        Promise<Boolean> task = Promise.of(Threads.apart(executor), this);
        if (refusalOf(task.toCompletableFuture()) instanceof IllegalStateException) {
            // It would have run in place. If the exception was the executor's own, it comes again.
            task = Promise.of(executor, this);
        }
        starter = null;
        return task;
    }

    private @Nullable Throwable refusalOf(CompletableFuture<Boolean> ended) {
        return ended.isDone() && !hasBegun
                ? ended.handle((done, failure) -> failure).join()
                : null;
    }

    private boolean isInPlace() {
        return Thread.currentThread().equals(starter);
    }

    private IllegalStateException refuseToWait() {
        IllegalStateException refusal = new IllegalStateException(
                "filling this channel has to wait, so it needs an executor that runs it on another thread");
        wouldHang = refusal;
        return refusal;
    }

    /** Reports {@code failure} if every output is closed already, or is cancelled before a receiver meets it. */
    private void passOn(Throwable failure) {
        AtomicInteger listening = new AtomicInteger(outputs.size());
        Runnable ifIgnored = () -> {
            if (listening.decrementAndGet() == 0 && isNews(failure)) {
                Failures.report(failure);
            }
        };
        for (ChannelCore<T> output : outputs) {
            if (!output.close(failure, ifIgnored) && output.failure() != failure) {
                ifIgnored.run();
            }
        }
    }

    /** That a task was stopped means nothing once nobody wants its elements. */
    private static boolean isNews(Throwable failure) {
        boolean isStop = failure instanceof CancellationException || Failures.isInterrupt(failure);
        return !isStop || failure.getSuppressed().length > 0;
    }
}
