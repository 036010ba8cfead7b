package dev.funjvm.play.compile;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the reader wrote, in either language. Parts of it are blanked and never cut, so its line numbers hold. */
record Code(String imports, String body) {
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'|//[^\\n]*|/\\*.*?\\*/");
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*(package [\\w.]+;?)");
    private static final Pattern IMPORT = Pattern.compile("(?m)(?:^|(?<=;))[ \\t]*import [\\w.*` ]+;?");

    /** A stretch of the body. */
    record Span(int start, int end) {}

    /** Leaves out a package declaration: the program is alone anyway. */
    static Code of(String text) {
        String bare = withoutTextOrComments(text);
        List<Span> packaging = PACKAGE.matcher(bare)
                .results()
                .map(found -> new Span(found.start(1), found.end(1)))
                .toList();
        String code = blanked(text, packaging);
        int body =
                IMPORT.matcher(bare).results().mapToInt(MatchResult::end).max().orElse(0);
        return new Code(code.substring(0, body), code.substring(body));
    }

    /** Puts {@code guessedImports} before the reader's own, and the body between the other two texts. */
    Source within(String guessedImports, String opening, String closing) {
        return new Source(guessedImports + imports + opening + body + "\n" + closing);
    }

    Code without(List<Span> spans) {
        return new Code(imports, blanked(body, spans));
    }

    Code withOnly(List<Span> spans) {
        StringBuilder kept = new StringBuilder(blank(body));
        spans.forEach(span -> kept.replace(span.start(), span.end(), body.substring(span.start(), span.end())));
        return new Code(imports, kept.toString());
    }

    /** Blanks what {@code words} matches, but not in strings or comments. */
    Code without(Pattern words) {
        return without(words.matcher(bareBody())
                .results()
                .map(found -> new Span(found.start(), found.end()))
                .toList());
    }

    /** The body with its strings and comments blanked, for patterns to read. */
    String bareBody() {
        return withoutTextOrComments(body);
    }

    boolean declaresType(String qualifiedName) {
        String name = Pattern.quote(qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1));
        return Pattern.compile("\\b(class|interface|enum|record|object|typealias)\\s+" + name + "\\b")
                .matcher(bareBody())
                .find();
    }

    /** The line of an import that comes after other code. */
    OptionalInt lineOfLateImport() {
        Source bare = new Source(withoutTextOrComments(imports));
        return IMPORT.matcher(bare.text())
                .results()
                .filter(found -> !IMPORT.matcher(bare.text().substring(0, found.start()))
                        .replaceAll("")
                        .isBlank())
                .mapToInt(found -> bare.lineAt(found.start()))
                .findFirst();
    }

    /** The line of a brace that closes more than the reader opened. */
    OptionalInt lineOfStrayBrace() {
        Source bare = new Source(withoutTextOrComments(imports + body));
        int depth = 0;
        for (int i = 0; i < bare.text().length(); i++) {
            char c = bare.text().charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth < 0) {
                return OptionalInt.of(bare.lineAt(i));
            }
        }
        return OptionalInt.empty();
    }

    private static String withoutTextOrComments(String text) {
        return TEXT_OR_COMMENT.matcher(text).replaceAll(found -> blank(found.group()));
    }

    private static String blanked(String text, List<Span> spans) {
        StringBuilder rest = new StringBuilder(text);
        spans.forEach(span -> rest.replace(span.start(), span.end(), blank(text.substring(span.start(), span.end()))));
        return rest.toString();
    }

    /** As many chars as {@code text} has, where a regular expression would count code points. */
    private static String blank(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\n' ? '\n' : ' ';
        }
        return new String(chars);
    }
}
