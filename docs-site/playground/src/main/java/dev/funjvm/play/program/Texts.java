package dev.funjvm.play.program;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes values as the examples' {@code // =>} comments do. */
public final class Texts {
    // Printing all of a large collection could take more memory than the program has.
    private static final int MOST_ELEMENTS = 100;
    private static final int MOST_CAUSES = 5;

    private Texts() {}

    static String ofValue(@Nullable Object value) {
        try {
            return value instanceof CharSequence ? '"' + value.toString().replace("\n", "\\n") + '"' : plain(value);
        } catch (RuntimeException | StackOverflowError failure) {
            return "(its toString threw " + failure + ")";
        }
    }

    public static String ofFailure(Throwable thrown) {
        StringJoiner text = new StringJoiner("\n");
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth <= MOST_CAUSES; depth++, cause = cause.getCause()) {
            text.add((depth == 0 ? "" : "Caused by: ") + cause);
            Stream.of(cause.getSuppressed()).forEach(other -> text.add("Suppressed: " + other));
        }
        return text.toString();
    }

    private static String plain(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            return elements("[", IntStream.range(0, length).mapToObj(i -> Array.get(value, i)), length, "]");
        }
        if (value instanceof Collection<?> all && all.size() > MOST_ELEMENTS) {
            return elements("[", all.stream(), all.size(), "]");
        }
        if (value instanceof Map<?, ?> all && all.size() > MOST_ELEMENTS) {
            return elements("{", all.entrySet().stream(), all.size(), "}");
        }
        String text = String.valueOf(value.toString());
        return text.startsWith(value.getClass().getName() + "@") ? kindOf(value.getClass()) : text;
    }

    private static String elements(String open, Stream<?> elements, int size, String close) {
        String end = size > MOST_ELEMENTS ? ", … " + size + " in all" + close : close;
        return elements.limit(MOST_ELEMENTS).map(Texts::plain).collect(Collectors.joining(", ", open, end));
    }

    /** Stands for an object that has no {@code toString} of its own. */
    private static String kindOf(Class<?> type) {
        boolean nameless = type.isSynthetic() || type.isAnonymousClass();
        Class<?> named = nameless && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type;
        return "<" + named.getSimpleName() + ">";
    }
}
