package dev.funjvm.play.program;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the statements of a compiled example report to. */
public final class Show {
    private static final int MOST_PER_LINE = 10;
    private static final Path FOLDER = Path.of("");
    private static final Map<Integer, AtomicLong> VISITS = new ConcurrentHashMap<>();
    private static final Set<Integer> FAILED_LINES = ConcurrentHashMap.newKeySet();

    private Show() {}

    public static void value(int line, @Nullable Object value) {
        note(line, Note.Kind.VALUE, () -> Texts.ofValue(value));
    }

    /** The statement on {@code line} was to throw {@code expected}. Any other exception ends the program. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // So that no method has to declare it.
    public static <X extends Throwable> void thrown(int line, Throwable thrown, String expected) throws X {
        if (!isOfClass(thrown, expected)) {
            throw (X) thrown;
        }
        Progress.recovered();
        note(line, Note.Kind.THROWN, () -> Texts.ofFailure(thrown));
    }

    public static void notThrown(int line, String expected) {
        failed(line, expected + " was not thrown");
    }

    /** Kotlin's {@code shouldBe}. As in a test, whole numbers of different types may be equal. */
    public static void compare(@Nullable Object actual, @Nullable Object expected) {
        int line = StackWalker.getInstance()
                .walk(frames -> frames.filter(
                                frame -> !String.valueOf(frame.getFileName()).startsWith("$"))
                        .filter(frame -> !frame.getClassName().equals(Show.class.getName()))
                        .mapToInt(StackWalker.StackFrame::getLineNumber)
                        .findFirst()
                        .orElse(1));
        boolean areNumbers = actual instanceof Number && expected instanceof Number;
        if (Objects.deepEquals(actual, expected) || (areNumbers && ("" + actual).equals("" + expected))) {
            value(line, actual);
        } else {
            failed(line, Texts.ofValue(actual) + ", not " + Texts.ofValue(expected));
        }
    }

    /** The first failure of a line is noted however many values it has shown. */
    private static void failed(int line, String text) {
        if (FAILED_LINES.add(line)) {
            new Note(line, Note.Kind.FAILED, text).appendTo(FOLDER);
        }
    }

    private static boolean isOfClass(Throwable thrown, String name) {
        return Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> name.equals(type.getSimpleName()) || name.equals(type.getCanonicalName()));
    }

    /** A line in a loop shows its first few values, and costs little after them. */
    private static void note(int line, Note.Kind kind, Supplier<String> text) {
        long visit = VISITS.computeIfAbsent(line, unused -> new AtomicLong()).incrementAndGet();
        if (visit <= MOST_PER_LINE + 1) {
            new Note(line, kind, visit <= MOST_PER_LINE ? text.get() : "…").appendTo(FOLDER);
        }
    }
}
