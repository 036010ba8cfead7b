package dev.funjvm.lo.internal;

import static dev.funjvm.lo.internal.CharacterKinds.CASELESS;
import static dev.funjvm.lo.internal.CharacterKinds.FORMAT;
import static dev.funjvm.lo.internal.CharacterKinds.LOWER;
import static dev.funjvm.lo.internal.CharacterKinds.NUMERAL;
import static dev.funjvm.lo.internal.CharacterKinds.SEPARATOR;
import static dev.funjvm.lo.internal.CharacterKinds.UPPER;
import static dev.funjvm.lo.internal.CharacterKinds.isTransparent;
import static dev.funjvm.lo.internal.CharacterKinds.kindOf;
import static java.util.Objects.requireNonNull;

/**
 * Finds the words of a text: runs of letters and numerals, split where the case changes or a numeral meets a cased letter.
 *
 * <p>The rule is samber/lo's, extended from ASCII to Unicode. In it, the characters that reveal one boundary are used
 * up and cannot reveal the next, which is why {@code getXCoord} ends in {@code XCoord}. We add that an acronym keeps
 * its plural.
 */
final class WordScanner {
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
        for (int at = end; at < text.length(); ) {
            int codePoint = text.codePointAt(at);
            byte kind = kindOf(codePoint);
            if (!isTransparent(kind)) {
                if (previous == SEPARATOR) {
                    start = at;
                } else if ((kind != previous || kind == UPPER) && endsWord(previous, previousAt, kind, at)) {
                    break;
                }
                previous = kind;
                previousAt = at;
            }
            at += Character.charCount(codePoint);
            if (kind != FORMAT) {
                end = at;
            }
        }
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
            return previous == NUMERAL;
        }
        if (previous == UPPER && kind != NUMERAL) {
            return kind == UPPER && endsAcronym(at);
        }
        lastUsedUp = at;
        return true;
    }

    /** The last capital of a run belongs to the next word when a small letter follows it, but for a plural. */
    private boolean endsAcronym(int capitalAt) {
        int following = afterMarks(text, capitalAt);
        if (following == text.length() || kindOf(text.codePointAt(following)) != LOWER || isLoneS(following)) {
            return false;
        }
        lastUsedUp = following;
        return true;
    }

    private boolean isLoneS(int at) {
        if (text.charAt(at) != 's') {
            return false;
        }
        int next = afterMarks(text, at);
        return next == text.length() || kindOf(text.codePointAt(next)) != LOWER;
    }

    /** Returns the index that follows the code point at {@code index} with its marks and format characters. */
    static int afterMarks(String text, int index) {
        int at = index;
        do {
            at += Character.charCount(text.codePointAt(at));
        } while (at < text.length() && isTransparent(kindOf(text.codePointAt(at))));
        return at;
    }
}
