package dev.funjvm.play.program;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the statements of a compiled example report to. */
public final class Show {
    private static final int MOST_PER_LINE = 10;
    private static final Path FOLDER = Path.of("");
    private static final Map<Integer, AtomicLong> VISITS = new ConcurrentHashMap<>();

    private Show() {}

    public static void value(int line, @Nullable Object value) {
        note(line, Note.Kind.VALUE, () -> Texts.ofValue(value));
    }

    public static void thrown(int line, Throwable thrown) {
        note(line, Note.Kind.THROWN, () -> Texts.ofFailure(thrown));
    }

    /** A line in a loop shows its first few values, and costs little after them. */
    private static void note(int line, Note.Kind kind, Supplier<String> text) {
        long visit = VISITS.computeIfAbsent(line, unused -> new AtomicLong()).incrementAndGet();
        if (visit <= MOST_PER_LINE + 1) {
            new Note(line, kind, visit <= MOST_PER_LINE ? text.get() : "…").appendTo(FOLDER);
        }
    }
}
