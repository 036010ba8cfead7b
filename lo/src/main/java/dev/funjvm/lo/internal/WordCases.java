package dev.funjvm.lo.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Joins the words of a text in the styles of identifiers. */
public final class WordCases {
    private static final int LONGEST_FAST_TEXT = Integer.MAX_VALUE / 4;

    private WordCases() {}

    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (WordScanner scanner = new WordScanner(text); scanner.next(); ) {
            words.add(scanner.word());
        }
        return Collections.unmodifiableList(words);
    }

    /** Joins the capitalized words; the first is in lower case unless {@code capitalizeFirst}. */
    public static String humped(String text, Locale locale, boolean capitalizeFirst) {
        requireNonNull(locale, "locale is null");
        StringBuilder joined = new StringBuilder();
        for (String word : words(text)) {
            joined.append(
                    capitalizeFirst || joined.length() > 0
                            ? TitleCase.capitalizeWord(word, locale)
                            : word.toLowerCase(locale));
        }
        return joined.toString();
    }

    /** Joins the words, in lower case, with an ASCII {@code separator}. */
    public static String separated(String text, Locale locale, char separator) {
        requireNonNull(text, "text is null");
        requireNonNull(locale, "locale is null");
        String fast = locale.getLanguage().isEmpty() ? separatedAscii(text, separator) : null;
        return fast != null
                ? fast
                : String.join(String.valueOf(separator), Loops.map(words(text), word -> word.toLowerCase(locale)));
    }

    /** Writes straight into one buffer, with no string for each word; gives up at a word that is not ASCII. */
    private static @Nullable String separatedAscii(String text, char separator) {
        if (text.length() > LONGEST_FAST_TEXT) {
            return null;
        }
        byte[] joined = new byte[2 * text.length()];
        int length = 0;
        for (WordScanner scanner = new WordScanner(text); scanner.next(); ) {
            if (length > 0) {
                joined[length++] = (byte) separator;
            }
            for (int i = scanner.start(); i < scanner.end(); i++) {
                char c = text.charAt(i);
                if (c > 127) {
                    return null;
                }
                // This bit makes a letter small, and is already set in a digit.
                joined[length++] = (byte) (c | 0x20);
            }
        }
        return new String(joined, 0, length, ISO_8859_1);
    }
}
