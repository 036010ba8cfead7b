package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Cuts and builds text by code points, so that no surrogate pair is split. */
public final class CodePoints {
    private static final String DOTS = "...";
    private static final char NEXT_LINE = 0x85;

    private CodePoints() {}

    public static int count(String text) {
        return requireNonNull(text, "text is null").codePointCount(0, text.length());
    }

    public static String substring(String text, int offset, int length) {
        requireNonNull(text, "text is null");
        Inputs.atLeast(0, length, "length");
        int start = offset < 0 ? fromEnd(text, offset) : advance(text, 0, offset);
        return text.substring(start, advance(text, start, length));
    }

    public static List<String> chunk(String text, int size) {
        requireNonNull(text, "text is null");
        Inputs.atLeast(1, size, "size");
        List<String> chunks = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = advance(text, start, size);
            chunks.add(text.substring(start, end));
            start = end;
        }
        return Collections.unmodifiableList(chunks);
    }

    public static String ellipsis(String text, int maxLength) {
        requireNonNull(text, "text is null");
        Inputs.atLeast(0, maxLength, "maxLength");
        String trimmed = trim(text);
        if (advance(trimmed, 0, maxLength) == trimmed.length()) {
            return trimmed;
        }
        int dots = Math.min(maxLength, DOTS.length());
        return trim(substring(trimmed, 0, maxLength - dots)) + DOTS.substring(0, dots);
    }

    public static String random(int length, String alphabet, Dice dice) {
        Inputs.atLeast(1, length, "length");
        int[] choices =
                requireNonNull(alphabet, "alphabet is null").codePoints().toArray();
        if (choices.length == 0) {
            throw new IllegalArgumentException("alphabet is empty");
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.appendCodePoint(choices[dice.nextInt(choices.length)]);
        }
        return text.toString();
    }

    /** Moves up to {@code count} code points on; {@link String#offsetByCodePoints} would throw at the end. */
    private static int advance(String text, int from, int count) {
        int at = from;
        for (int moved = 0; moved < count && at < text.length(); moved++) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private static int fromEnd(String text, int negativeOffset) {
        int at = text.length();
        for (int moved = 0; moved > negativeOffset && at > 0; moved--) {
            at -= Character.charCount(text.codePointBefore(at));
        }
        return at;
    }

    /** Removes Unicode's white space; {@link String#strip} would leave no-break spaces. */
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isWhiteSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isWhiteSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isWhiteSpace(char c) {
        return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == NEXT_LINE;
    }
}
