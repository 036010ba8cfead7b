package dev.funjvm.lo.internal.pump;

import dev.funjvm.lo.concurrent.ChannelClosedException;
import dev.funjvm.lo.concurrent.SendOutcome;
import dev.funjvm.lo.internal.Failures;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.ThrowingRunnable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;

/** Background work that fills channels, and then closes them the way it ended. */
final class Pump {
    private Pump() {}

    /** Starts {@code work}; if the executor refuses, the outputs are closed with the refusal, which is also thrown. */
    static void start(Executor executor, List<? extends ChannelCore<?>> outputs, Runnable work) {
        try {
            executor.execute(work);
        } catch (RuntimeException | Error refusal) {
            outputs.forEach(output -> output.close(refusal));
            throw refusal;
        }
    }

    /** Runs {@code work}, and passes its failure to the outputs or, if they are all closed, to the thread's handler. */
    static void guard(List<? extends ChannelCore<?>> outputs, ThrowingRunnable work) {
        try {
            work.run();
        } catch (Throwable failure) {
            boolean passedOn = false;
            for (ChannelCore<?> output : outputs) {
                passedOn |= output.close(failure) || output.failure() == failure;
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
    static <T> boolean send(ChannelCore<T> output, T element) throws InterruptedException {
        return output.send(element, Deadline.NEVER) == SendOutcome.SENT;
    }

    private static void reportUnlessCausedByClosing(Throwable failure) {
        if (failure instanceof ChannelClosedException || Failures.isInterrupt(failure)) {
            Arrays.stream(failure.getSuppressed()).forEach(Failures::report);
        } else {
            Failures.report(failure);
        }
    }
}
