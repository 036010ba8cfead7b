package dev.funjvm.mo.internal.job;

import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Interrupts;
import dev.funjvm.mo.internal.Traces;
import dev.funjvm.mo.internal.waiting.Frame;
import java.util.concurrent.CompletionException;

/** How a job's failure comes to the thread that waited for it. */
public final class Handover {
    private Handover() {}

    /** Adds this thread's stack to the trace of {@code failure}. */
    public static void trace(Throwable failure) {
        Traces.addWaiter(failure, Frame.currentGeneration());
    }

    /** Traces {@code failure}, and returns it {@linkplain #unchecked unchecked}. */
    public static RuntimeException rethrown(Throwable failure) {
        trace(failure);
        return unchecked(failure);
    }

    /** Throws an {@code Error}, and wraps the rest so that another thread's interrupt is not taken for this one's. */
    public static RuntimeException unchecked(Throwable failure) {
        boolean othersInterrupt =
                Interrupts.caused(failure) && !Thread.currentThread().isInterrupted();
        Exception exception = Faults.exception(failure);
        return othersInterrupt ? new CompletionException(exception) : Unchecked.wrap(exception);
    }
}
