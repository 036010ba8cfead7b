package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

/**
 * Finds the words of a text: runs of letters and digits, split where the case changes or a digit meets a cased letter.
 *
 * <p>The rule is samber/lo's, extended from ASCII to Unicode. In it, the characters that reveal one boundary are used
 * up and cannot reveal the next, which is why {@code userIDs} ends in {@code IDs} and not in {@code I, Ds}.
 */
final class WordScanner {
    // Bytes rather than an enum, so that the common case is one array read.
    private static final byte SEPARATOR = 0;
    private static final byte LOWER = 1;
    private static final byte UPPER = 2;
    private static final byte DIGIT = 3;
    private static final byte CASELESS = 4;
    private static final byte MARK = 5;
    private static final byte[] ASCII_KINDS = new byte[128];

    static {
        for (int c = 0; c < ASCII_KINDS.length; c++) {
            ASCII_KINDS[c] = classify(c);
        }
    }

    private final String text;
    private int start;
    private int end;
    private int lastUsedUp = -1;

    WordScanner(String text) {
        this.text = requireNonNull(text, "text is null");
    }

    /** Moves to the next word, and tells whether there is one. */
    boolean next() {
        byte previous = SEPARATOR;
        int previousAt = end;
        int at = end;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            byte kind = kindOf(codePoint);
            if (kind != MARK) {
                if (previous == SEPARATOR) {
                    start = at;
                } else if ((kind != previous || kind == UPPER) && endsWord(previous, previousAt, kind, at)) {
                    break;
                }
                previous = kind;
                previousAt = at;
            }
            at += Character.charCount(codePoint);
        }
        end = at;
        return previous != SEPARATOR;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String word() {
        return text.substring(start, end);
    }

    private boolean endsWord(byte previous, int previousAt, byte kind, int at) {
        if (kind == SEPARATOR) {
            return true;
        }
        if (previous == CASELESS || kind == CASELESS) {
            return false;
        }
        if (previousAt <= lastUsedUp) {
            return previous == DIGIT;
        }
        if (previous == UPPER && kind != DIGIT) {
            return kind == UPPER && endsAcronym(at);
        }
        lastUsedUp = at;
        return true;
    }

    /** The last capital of a run belongs to the next word when a small letter follows it. */
    private boolean endsAcronym(int capitalAt) {
        int following = afterMarks(text, capitalAt);
        if (following == text.length() || kindOf(text.codePointAt(following)) != LOWER) {
            return false;
        }
        lastUsedUp = following;
        return true;
    }

    /** Returns the index that follows the code point at {@code index} and its combining marks. */
    static int afterMarks(String text, int index) {
        int at = index;
        do {
            at += Character.charCount(text.codePointAt(at));
        } while (at < text.length() && kindOf(text.codePointAt(at)) == MARK);
        return at;
    }

    private static byte kindOf(int codePoint) {
        return codePoint < ASCII_KINDS.length ? ASCII_KINDS[codePoint] : classify(codePoint);
    }

    private static byte classify(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.LOWERCASE_LETTER -> LOWER;
            case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> UPPER;
            case Character.DECIMAL_DIGIT_NUMBER -> DIGIT;
            case Character.MODIFIER_LETTER, Character.OTHER_LETTER -> CASELESS;
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> MARK;
            default -> SEPARATOR;
        };
    }
}
