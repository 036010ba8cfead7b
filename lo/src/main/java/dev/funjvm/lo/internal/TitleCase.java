package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import java.lang.Character.UnicodeScript;
import java.util.Locale;
import java.util.Set;

/** Title casing, which the JDK has only for letters that stay one code point and only without a locale. */
public final class TitleCase {
    private static final Set<UnicodeScript> UNSPACED_SCRIPTS = Set.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);

    private TitleCase() {}

    /** Capitalizes a word, and starts afresh after a script that is written without spaces: {@code Get名前List}. */
    static String capitalizeWord(String word, Locale locale) {
        StringBuilder capitalized = new StringBuilder();
        int start = 0;
        for (int at = 0; at < word.length(); ) {
            int codePoint = word.codePointAt(at);
            at += Character.charCount(codePoint);
            if (at == word.length() || isUnspaced(codePoint)) {
                capitalized.append(capitalize(word.substring(start, at), locale));
                start = at;
            }
        }
        return capitalized.toString();
    }

    /** Puts the first letter that has a case in title case, and what follows it in lower case. */
    public static String capitalize(String text, Locale locale) {
        requireNonNull(text, "text is null");
        requireNonNull(locale, "locale is null");
        int first = firstCased(text);
        if (first == text.length()) {
            return text;
        }
        int letter = text.codePointAt(first);
        int afterLetter = first + Character.charCount(letter);
        int afterMarks = WordScanner.afterMarks(text, first);
        // The rest is lowered together with the start, on which the form of a Greek sigma depends.
        String rest = text.toLowerCase(locale)
                .substring(text.substring(0, afterMarks).toLowerCase(locale).length());
        if (locale.getLanguage().equals("nl") && text.regionMatches(true, first, "ij", 0, 2)) {
            rest = "J" + rest.substring(1);
        }
        return text.substring(0, first) + titleCase(letter, locale) + text.substring(afterLetter, afterMarks) + rest;
    }

    private static String titleCase(int letter, Locale locale) {
        int title = Character.toTitleCase(letter);
        String upper = Character.toString(letter).toUpperCase(locale);
        if (Character.isTitleCase(title) || upper.equals(Character.toString(Character.toUpperCase(letter)))) {
            return Character.toString(title);
        }
        // The locale has its own capital (Turkish i), or the letter expands (ß to SS) and keeps only one capital.
        int rest = upper.offsetByCodePoints(firstCased(upper), 1);
        return upper.substring(0, rest) + upper.substring(rest).toLowerCase(Locale.ROOT);
    }

    private static boolean isUnspaced(int codePoint) {
        return Character.getType(codePoint) == Character.OTHER_LETTER
                && UNSPACED_SCRIPTS.contains(UnicodeScript.of(codePoint));
    }

    private static int firstCased(String text) {
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (Character.isLowerCase(codePoint)
                    || Character.isUpperCase(codePoint)
                    || Character.isTitleCase(codePoint)) {
                break;
            }
            at += Character.charCount(codePoint);
        }
        return at;
    }
}
