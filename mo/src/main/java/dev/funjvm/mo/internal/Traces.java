package dev.funjvm.mo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Continues the stack trace of a failure that crossed threads with that of the thread which waited for it.
 *
 * <p>A failure travels from work to whoever started that, so each part is marked with its generation: the number of
 * starts between the application's thread and the waiter. A waiter replaces the parts of its own generation and of older
 * ones, which is why a failure that many share does not grow.
 */
public final class Traces {
    private static final String MARK_CLASS = "funjvm";
    private static final String MARK_METHOD = "awaitedBy";

    /** The JVM's own limit on a trace. Beyond it, the waiters in between are left out. */
    private static final int MOST_FRAMES = 1024;

    private Traces() {}

    public static void addWaiter(Throwable failure, int generation) {
        List<StackTraceElement> trace = new ArrayList<>();
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (isMark(frame) && (frame.getLineNumber() <= generation || trace.size() > MOST_FRAMES)) {
                break;
            }
            trace.add(frame);
        }
        // An exception without a trace was made so on purpose.
        if (!trace.isEmpty()) {
            trace.add(new StackTraceElement(MARK_CLASS, MARK_METHOD, null, generation));
            StackTraceElement[] waiter = new Throwable().getStackTrace();
            trace.addAll(Arrays.asList(waiter).subList(Math.min(1, waiter.length), waiter.length));
            failure.setStackTrace(trace.toArray(new StackTraceElement[0]));
        }
    }

    private static boolean isMark(StackTraceElement frame) {
        return frame.getClassName().equals(MARK_CLASS) && frame.getMethodName().equals(MARK_METHOD);
    }
}
