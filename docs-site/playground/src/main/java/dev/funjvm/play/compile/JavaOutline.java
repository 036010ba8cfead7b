package dev.funjvm.play.compile;

import dev.funjvm.play.compile.Code.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the declarations at the top level of the reader's Java from its statements. No parser takes the mix. */
final class JavaOutline {
    private static final String MODIFIERS =
            "(?:@[\\w.]+(?:\\([^)]*\\))?\\s*|(?:public|protected|private|static|final|abstract|sealed|non-sealed|synchronized)\\s+)*+";
    private static final Pattern TYPE = Pattern.compile(MODIFIERS + "@?(?:class|interface|enum|record)\\s+\\w");
    private static final Pattern METHOD = Pattern.compile(MODIFIERS
            + "(?!(?:new|else|do|return|throw|assert|record)\\b)[\\w<][\\w.<>\\[\\],?&\\s]*[\\w>\\]]\\s+\\w+\\s*"
            + "\\([^;{]*\\)\\s*(?:throws[\\w.,\\s]+)?\\{");
    private static final Pattern ONLY_FOR_MEMBERS = Pattern.compile("(?:public|protected|private|static)\\s");
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");

    private final String bare;
    private final List<Span> pieces = new ArrayList<>();

    JavaOutline(Code code) {
        bare = code.bareBody();
        int start = 0;
        while (start < bare.length()) {
            if (Character.isWhitespace(bare.charAt(start)) || bare.charAt(start) == ';') {
                start++;
            } else {
                int end = endOfPiece(start);
                pieces.add(new Span(start, end));
                start = end;
            }
        }
    }

    /** Whether it is a source file as javac takes it: types alone, one with a {@code main}. */
    boolean isWholeProgram() {
        return pieces.stream().allMatch(this::isType) && MAIN.matcher(bare).find();
    }

    /** Whether it is the inside of a class with a {@code main}, which may be that of a type among its members. */
    boolean hasMainMethod() {
        if (!hasStatements()) {
            return MAIN.matcher(bare).find();
        }
        return pieces.stream()
                .anyMatch(piece -> starts(piece, METHOD)
                        && MAIN.matcher(bare)
                                .region(piece.start(), bare.indexOf('{', piece.start()))
                                .find());
    }

    /** What cannot stand in a method, and then the types too, which it may use. Otherwise they stay local. */
    List<Span> members() {
        return pieces.stream().anyMatch(this::isMember)
                ? pieces.stream()
                        .filter(piece -> isMember(piece) || isType(piece))
                        .toList()
                : List.of();
    }

    boolean hasStatements() {
        return pieces.stream().anyMatch(piece -> !isMember(piece) && !isType(piece));
    }

    private boolean isMember(Span piece) {
        return starts(piece, METHOD) || starts(piece, ONLY_FOR_MEMBERS) || bare.startsWith("sealed ", piece.start());
    }

    private boolean isType(Span piece) {
        return starts(piece, TYPE);
    }

    private boolean starts(Span piece, Pattern pattern) {
        return pattern.matcher(bare).region(piece.start(), piece.end()).lookingAt();
    }

    /** A piece ends with its semicolon, or with its block unless that is part of a value. */
    private int endOfPiece(int start) {
        int depth = 0;
        boolean assigns = false;
        for (int i = start; i < bare.length(); i++) {
            char c = bare.charAt(i);
            depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
            assigns |= depth == 0 && c == '=';
            if (depth <= 0 && (c == ';' || (c == '}' && !assigns))) {
                return i + 1;
            }
        }
        return bare.length();
    }
}
