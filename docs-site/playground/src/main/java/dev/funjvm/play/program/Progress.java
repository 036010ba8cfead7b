package dev.funjvm.play.program;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows which of the reader's lines is running. A stack trace cannot say: its exception may have been made on another
 * thread, or by an earlier statement.
 */
public final class Progress {
    private static volatile int line = 1;
    private static volatile @Nullable Unwinding unwinding;

    private record Unwinding(Throwable thrown, int line) {}

    private Progress() {}

    public static void reached(int number) {
        line = number;
    }

    /** Clean-up is about to run for {@code thrown}, and its lines are not to blame. */
    public static void unwinding(Throwable thrown) {
        unwinding = new Unwinding(thrown, lineThatThrew(thrown));
    }

    /** An exception was dealt with, so throwing it again would be news. */
    static void recovered() {
        unwinding = null;
    }

    /** Other threads tell no progress, so there the trace has to do. The reader's classes are those without a package. */
    static int lineThatMade(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().contains("."))
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(line);
    }

    @SuppressWarnings("ReferenceEquality") // The very exception.
    static int lineThatThrew(Throwable thrown) {
        Unwinding last = unwinding;
        return last != null && last.thrown() == thrown ? last.line() : line;
    }
}
