package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.CleanUp;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Interrupts;
import dev.funjvm.mo.internal.job.Handover;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** How every module recognizes an interrupt, cleans up, and passes a failure on without losing it. */
public final class Failures {
    private Failures() {}

    /**
     * Tells whether {@code failure}, or one of its causes, says that the thread which threw it was interrupted.
     *
     * <pre>{@code
     * Failures.isInterrupt(new UncheckedIOException(new InterruptedIOException())); // => true
     * Failures.isInterrupt(new java.net.SocketTimeoutException()); // => false
     * }</pre>
     *
     * <p>That is an {@link InterruptedException}, its two counterparts in {@code java.nio.channels}, and an
     * {@link java.io.InterruptedIOException} that is no subclass and whose message speaks of no timeout. The cause of a
     * {@link CompletionException} or an {@link ExecutionException} happened on another thread, and does not count.
     */
    public static boolean isInterrupt(Throwable failure) {
        return Interrupts.caused(requireNonNull(failure, "failure is null"));
    }

    /**
     * Runs {@code action} with the interrupt flag put aside, so that it can block, and restores the flag afterwards.
     *
     * <pre>{@code
     * Thread.currentThread().interrupt();
     * Failures.cleanUp(() -> Thread.sleep(1)).isOk(); // => true
     * Thread.interrupted(); // => true
     * }</pre>
     *
     * <p>If funjvm cancels this thread's work meanwhile, its interrupt waits until {@code action} has ended. An
     * {@link Error} propagates.
     */
    public static Result<Unit> cleanUp(ThrowingRunnable action) {
        return CleanUp.run(requireNonNull(action, "action is null"));
    }

    /**
     * Adds {@code later} to {@code first} as suppressed, unless it is the same failure or is there already.
     *
     * <pre>{@code
     * Exception first = new EOFException();
     * Failures.suppress(first, first);
     * Failures.suppress(first, new IOException("close failed"));
     * List.of(first.getSuppressed()); // => [java.io.IOException: close failed]
     * }</pre>
     */
    public static void suppress(Throwable first, Throwable later) {
        Faults.suppress(requireNonNull(first, "first is null"), requireNonNull(later, "later is null"));
    }

    /**
     * Prepares a failure of another thread to be thrown on this one: wraps it as {@link Unchecked#wrap} does, or throws
     * it if it is an {@link Error}. Its stack trace goes on with this thread's, in place of an earlier waiter's.
     *
     * <pre>{@code
     * Failures.fromWorker(new InterruptedException()).getClass().getSimpleName(); // => "CompletionException"
     * Thread.currentThread().isInterrupted(); // => false
     * }</pre>
     *
     * <p>Unless this thread is interrupted too, an interrupt comes in a {@link CompletionException}, and sets no flag.
     */
    public static RuntimeException fromWorker(Throwable failure) {
        return Handover.rethrown(requireNonNull(failure, "failure is null"));
    }

    /**
     * Hands a failure that no caller is left to receive to this thread's uncaught exception handler, and returns.
     *
     * <pre>{@code
     * List<Throwable> seen = new ArrayList<>();
     * Thread thread = new Thread(() -> Failures.report(new EOFException()));
     * thread.setUncaughtExceptionHandler((where, failure) -> seen.add(failure));
     * thread.start();
     * thread.join();
     * seen; // => [java.io.EOFException]
     * }</pre>
     *
     * <p>As in the JVM, a failure of the handler itself is ignored.
     */
    public static void report(Throwable failure) {
        Faults.report(requireNonNull(failure, "failure is null"));
    }
}
