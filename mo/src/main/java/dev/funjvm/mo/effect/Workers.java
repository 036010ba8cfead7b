package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.Spinner;
import dev.funjvm.mo.internal.job.Crew;
import dev.funjvm.mo.internal.job.Job;
import dev.funjvm.mo.internal.job.OtherThread;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.waiting.Frame;
import dev.funjvm.mo.internal.waiting.Wait;
import dev.funjvm.mo.internal.waiting.Waiters;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Background work that belongs to one owner, such as a cursor or a run: the first failure cancels the rest and reaches
 * the owner, and no worker outlives {@link #close}. It is what concurrent operators are made of. For work that fits in
 * a block, {@link TaskScope} is simpler.
 *
 * <p>One thread at a time acts as the owner. A worker's failure is thrown once, as by {@link Failures#fromWorker}, with
 * later ones suppressed. A worker that only answers the interrupt which cancels it has not failed.
 *
 * <p>On a full executor, a queued worker may run in place on a thread that waits for it. So workers that wait for their
 * owner need {@link Threads#apart}.
 */
public final class Workers implements AutoCloseable {
    private final Crew crew;
    private final boolean mayLend;
    private final Waiters workers = new Waiters();
    private final Spinner ownersSpinner = new Spinner();
    private final Spinner workersSpinner = new Spinner();

    private Workers(Executor executor) {
        this.crew = new Crew(executor, Frame.Role.WORKER);
        this.mayLend = Job.isGiven(executor);
    }

    /**
     * Returns a group without workers yet, which will run on {@code executor}.
     *
     * <pre>{@code
     * try (Workers workers = Workers.on(Threads.executor())) {
     *     workers.isCancelled(); // => false
     * }
     * }</pre>
     */
    public static Workers on(Executor executor) {
        return new Workers(requireNonNull(executor, "executor is null"));
    }

    /**
     * Starts a worker, unless the group is cancelled. If the executor refuses or drops it, that is its failure.
     *
     * <pre>{@code
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(() -> Integer.parseInt("x"));
     * workers.join(); // => throws NumberFormatException
     * }</pre>
     *
     * @throws IllegalStateException if the group has ended
     */
    public void start(ThrowingRunnable work) {
        requireNonNull(work, "work is null");
        crew.add(() -> Outcome.run(work), (job, outcome) -> {}).submit();
    }

    /**
     * Runs {@code body} on the owner's thread, where a worker's failure interrupts it and is then thrown. If {@code body}
     * fails, the group is closed.
     *
     * <pre>{@code
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(() -> Integer.parseInt("x"));
     * workers.attend(Unchecked.supplier(new SynchronousQueue<String>()::take)); // => throws NumberFormatException
     * }</pre>
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> T attend(Supplier<T> body) {
        return crew.attend(requireNonNull(body, "body is null"));
    }

    /**
     * Runs a part of {@link #attend}'s body that a worker's failure must not interrupt. The failure is thrown before or
     * after it instead.
     *
     * <pre>{@code
     * try (Workers workers = Workers.on(Threads.executor())) {
     *     workers.attend(() -> workers.shielded(() -> "written whole")); // => "written whole"
     * }
     * }</pre>
     *
     * <p>A body that has come here is expected back, and is spared the interrupt elsewhere too: a wait in funjvm throws a
     * {@link java.util.concurrent.CancellationException} instead. It is interrupted only if it stays away for half a
     * second.
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> T shielded(Supplier<T> action) {
        return crew.shielded(requireNonNull(action, "action is null"));
    }

    /**
     * Lets the owner wait until {@code condition} holds, which a worker announces with {@link #wake}.
     *
     * <pre>{@code
     * AtomicBoolean ready = new AtomicBoolean();
     * try (Workers workers = Workers.on(Threads.executor())) {
     *     workers.start(() -> {
     *         ready.set(true);
     *         workers.wake();
     *     });
     *     workers.await(ready::get);
     *     ready.get(); // => true
     * }
     * }</pre>
     *
     * <p>It spins briefly before it parks, so {@code condition} must be cheap. Any thread may read it. A worker's
     * failure or an interrupt closes the group and is thrown; an interrupt leaves the flag set.
     */
    public void await(BooleanSupplier condition) {
        requireNonNull(condition, "condition is null");
        if (mayLend) {
            crew.noteOwner();
        }
        if (!Thread.currentThread().isInterrupted()) {
            if (condition.getAsBoolean() || ownersSpinner.spinUntil(condition)) {
                return;
            }
            crew.park(condition);
            if (condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
                return;
            }
        }
        if (Thread.currentThread().isInterrupted()) {
            throw crew.interrupted();
        }
        crew.close();
        throw new IllegalStateException("the workers were cancelled before the condition held");
    }

    /**
     * Lets a worker wait, as {@link #await} lets the owner, but no longer than {@code timeout}. Tells whether
     * {@code condition} holds.
     *
     * <pre>{@code
     * AtomicBoolean gotWork = new AtomicBoolean(true);
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(() -> gotWork.set(workers.idle(Duration.ofMillis(1), () -> false)));
     * workers.join();
     * gotWork.get(); // => false
     * }</pre>
     *
     * <p>Once the group is cancelled it answers {@code false}, which takes the place of this worker's interrupt. Any other
     * interrupt is thrown as by {@link Unchecked#wrap}.
     *
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    @CanIgnoreReturnValue
    public boolean idle(Duration timeout, BooleanSupplier condition) {
        Timeouts.checked(timeout);
        requireNonNull(condition, "condition is null");
        Thread thread = Thread.currentThread();
        BooleanSupplier over = () -> condition.getAsBoolean() || crew.isCancelled();
        boolean holds = !thread.isInterrupted() && idle(Timeouts.nanos(timeout), over);
        if (crew.isCancelled()) {
            crew.acknowledgeCancel();
            return false;
        }
        if (!holds && thread.isInterrupted()) {
            throw Unchecked.wrap(new InterruptedException("interrupted while waiting for work"));
        }
        return holds;
    }

    private boolean idle(long nanos, BooleanSupplier over) {
        // A borrower gives way even if it could go on, or a producer that never has to wait would keep the place.
        if (!(mayLend && Frame.isBorrowing()) && workersSpinner.spinUntil(over)) {
            return true;
        }
        Frame frame = mayLend && nanos == Wait.FOREVER ? Frame.current() : null;
        if (frame != null && frame.holdsUpWaitFor(crew) && !over.getAsBoolean()) {
            throw OtherThread.refusal();
        }
        return workers.await(over, nanos, List.of());
    }

    /**
     * Makes those who wait in {@link #await} and {@link #idle} look at their conditions again.
     *
     * <pre>{@code
     * AtomicBoolean go = new AtomicBoolean();
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(() -> workers.idle(Duration.ofDays(1), go::get));
     * go.set(true);
     * workers.wake();
     * workers.join();
     * go.get(); // => true
     * }</pre>
     */
    public void wake() {
        crew.wakeOwner();
        workers.wake();
    }

    /**
     * Tells whether the group has failed or was closed, so that workers should take no more work.
     *
     * <pre>{@code
     * Workers workers = Workers.on(Threads.executor());
     * workers.close();
     * workers.isCancelled(); // => true
     * }</pre>
     */
    public boolean isCancelled() {
        return crew.isCancelled();
    }

    /**
     * Waits until every worker has ended, ends the group, and throws their failure. An interrupt cancels them first.
     *
     * <pre>{@code
     * AtomicInteger done = new AtomicInteger();
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(done::incrementAndGet);
     * workers.start(done::incrementAndGet);
     * workers.join();
     * done.get(); // => 2
     * }</pre>
     */
    public void join() {
        crew.join();
    }

    /**
     * Interrupts the workers, waits for them even if interrupted itself, and throws a failure not yet thrown.
     *
     * <pre>{@code
     * Workers workers = Workers.on(Threads.executor());
     * workers.start(() -> Thread.sleep(Long.MAX_VALUE));
     * workers.close();
     * workers.start(() -> {}); // => throws IllegalStateException
     * }</pre>
     */
    @Override
    public void close() {
        crew.close();
    }
}
