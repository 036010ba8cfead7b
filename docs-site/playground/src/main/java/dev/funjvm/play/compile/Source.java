package dev.funjvm.play.compile;

import dev.funjvm.play.program.Show;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A program's text, and what is to be inserted into it. No insertion adds a line, so the reader's numbers hold. */
final class Source {
    static final String SHOW = Show.class.getName();

    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*import [\\w.*` ]+;?");
    private static final Pattern CHECK = Pattern.compile(";?[ \\t]*// =>");
    private static final Pattern EXPECTED_FAILURE = Pattern.compile(CHECK + " throws ");

    private final String text;
    private final NavigableMap<Integer, String> insertions = new TreeMap<>();

    Source(String text) {
        this.text = text;
    }

    /** Puts {@code imports} before the reader's own, and the rest of {@code code} between the other two texts. */
    static Source around(String code, String imports, String opening, String closing) {
        int body =
                IMPORT.matcher(code).results().mapToInt(MatchResult::end).max().orElse(0);
        return new Source(imports + code.substring(0, body) + opening + code.substring(body) + "\n" + closing);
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

    /** Whether it is followed by {@code // => throws}, and so does not end the program by throwing. */
    boolean isExpectedToThrow(int end) {
        return EXPECTED_FAILURE.matcher(text).region(end, text.length()).lookingAt();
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
