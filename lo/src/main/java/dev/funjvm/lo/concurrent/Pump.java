package dev.funjvm.lo.concurrent;

import dev.funjvm.mo.ThrowingRunnable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;

/** Background work that fills channels, and then closes them the way it ended. */
final class Pump {
    private Pump() {}

    /** Starts {@code work}; if the executor refuses, the outputs are closed with the refusal, which is also thrown. */
    static void start(Executor executor, List<? extends Channel<?>> outputs, Runnable work) {
        try {
            executor.execute(work);
        } catch (RuntimeException | Error refusal) {
            outputs.forEach(output -> output.closeExceptionally(refusal));
            throw refusal;
        }
    }

    /** Runs {@code work}, and passes its failure to the outputs or, if they are all closed, to the thread's handler. */
    static void guard(List<? extends Channel<?>> outputs, ThrowingRunnable work) {
        try {
            work.run();
        } catch (Throwable failure) {
            boolean passedOn = false;
            for (Channel<?> output : outputs) {
                passedOn |= output.closeExceptionally(failure) || output.core.failure() == failure;
            }
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            if (!passedOn) {
                reportUnlessCausedByClosing(failure);
            }
        }
    }

    /** Sends unless {@code output} is closed, and tells which. */
    static <T> boolean send(Channel<T> output, T element) throws InterruptedException {
        return output.core.send(element, Deadline.NEVER) == SendOutcome.SENT;
    }

    private static void reportUnlessCausedByClosing(Throwable failure) {
        if (failure instanceof ChannelClosedException || Failures.isInterrupt(failure)) {
            Arrays.stream(failure.getSuppressed()).forEach(Failures::report);
        } else {
            Failures.report(failure);
        }
    }
}
