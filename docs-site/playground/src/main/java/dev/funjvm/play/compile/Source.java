package dev.funjvm.play.compile;

import dev.funjvm.play.program.Show;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's text, and what is to be inserted into it. No insertion adds a line, so the reader's numbers hold. */
final class Source {
    static final String SHOW = Show.class.getName();

    private static final Pattern CHECK = Pattern.compile(";?[ \\t]*// =>");
    private static final Pattern EXPECTED_FAILURE = Pattern.compile(CHECK + " throws ([\\w.]+)");

    private final String text;
    private final NavigableMap<Integer, String> insertions = new TreeMap<>();

    Source(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    int lineAt(int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    /** Whether the statement that ends at {@code end} is followed by {@code // =>}. */
    boolean isChecked(int end) {
        return CHECK.matcher(text).region(end, text.length()).lookingAt();
    }

    /** The class that {@code // => throws} names after it. That exception does not end the program. */
    Optional<String> expectedFailure(int end) {
        Matcher comment = EXPECTED_FAILURE.matcher(text).region(end, text.length());
        return comment.lookingAt() ? Optional.of(comment.group(1)) : Optional.empty();
    }

    /** A later wrapping goes inside an earlier one. */
    void wrap(int start, int end, String before, String after) {
        insertions.merge(start, before, String::concat);
        insertions.merge(end, after, (outer, inner) -> inner + outer);
    }

    Source edited() {
        StringBuilder edited = new StringBuilder(text);
        for (Map.Entry<Integer, String> insertion : insertions.descendingMap().entrySet()) {
            edited.insert(insertion.getKey(), insertion.getValue());
        }
        return new Source(edited.toString());
    }
}
