package dev.funjvm.lo;

import dev.funjvm.lo.internal.CodePoints;
import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.TitleCase;
import dev.funjvm.lo.internal.WordCases;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/**
 * Helpers that split, cut and re-case text. Lengths and offsets count code points, and case changes follow
 * {@link Locale#ROOT} unless a locale is given.
 */
public final class Strings {
    /** The ASCII digits, as an alphabet for {@link #random}. */
    public static final String DIGITS = "0123456789";

    /** The small ASCII letters, as an alphabet for {@link #random}. */
    public static final String LOWER_CASE_LETTERS = "abcdefghijklmnopqrstuvwxyz";

    /** The capital ASCII letters, as an alphabet for {@link #random}. */
    public static final String UPPER_CASE_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** The ASCII letters and digits, as an alphabet for {@link #random}. */
    public static final String ALPHANUMERIC = LOWER_CASE_LETTERS + UPPER_CASE_LETTERS + DIGITS;

    private Strings() {}

    /**
     * Splits text into words at punctuation, spaces, changes of case and numerals.
     *
     * <pre>{@code
     * Strings.words("parseXMLDocument, v2"); // => [parse, XML, Document, v, 2]
     * Strings.words("caféÉclair"); // => [café, Éclair]
     * Strings.words("imageURLsByID"); // => [image, URLs, By, ID]
     * Strings.words("二〇二六年, 5 m²"); // => [二〇二六年, 5, m, ²]
     * }</pre>
     *
     * <p>No letter or numeral of any script is lost, nor is a character too new for the JDK to know, emoji aside. A
     * combining mark or a joiner stays with its letter. Other invisible format characters stay inside a word and are
     * dropped around it; only the zero-width space separates words, as it does in Thai. Symbols, control characters and
     * private-use characters separate words.
     *
     * <p>A lone {@code s} after an acronym is taken for its plural. As in samber/lo, the characters that reveal one
     * boundary do not also reveal the next: {@code getXCoord} is {@code get, XCoord}, and {@code XMLToJson}
     * is {@code XML, ToJson}.
     */
    public static List<String> words(String text) {
        return WordCases.words(text);
    }

    /**
     * Joins the {@linkplain #words words} in lower case with underscores.
     *
     * <pre>{@code
     * Strings.snakeCase("HTTPServer error"); // => "http_server_error"
     * }</pre>
     */
    public static String snakeCase(String text) {
        return snakeCase(text, Locale.ROOT);
    }

    /** Like {@link #snakeCase(String)}, under the rules of {@code locale}. */
    public static String snakeCase(String text, Locale locale) {
        return WordCases.separated(text, locale, '_');
    }

    /**
     * Joins the {@linkplain #words words} in lower case with hyphens.
     *
     * <pre>{@code
     * Strings.kebabCase("backgroundColor"); // => "background-color"
     * }</pre>
     */
    public static String kebabCase(String text) {
        return kebabCase(text, Locale.ROOT);
    }

    /** Like {@link #kebabCase(String)}, under the rules of {@code locale}. */
    public static String kebabCase(String text, Locale locale) {
        return WordCases.separated(text, locale, '-');
    }

    /**
     * Joins the {@linkplain #words words}, the first in lower case and the others capitalized.
     *
     * <pre>{@code
     * Strings.camelCase("MAX_RETRY_COUNT"); // => "maxRetryCount"
     * }</pre>
     */
    public static String camelCase(String text) {
        return camelCase(text, Locale.ROOT);
    }

    /** Like {@link #camelCase(String)}, under the rules of {@code locale}. */
    public static String camelCase(String text, Locale locale) {
        return WordCases.humped(text, locale, /* capitalizeFirst= */ false);
    }

    /**
     * Joins the {@linkplain #words words}, each capitalized.
     *
     * <pre>{@code
     * Strings.pascalCase("user-profile page"); // => "UserProfilePage"
     * Strings.pascalCase("3rd place"); // => "3RdPlace"
     * }</pre>
     *
     * <p>As in samber/lo, the letters after a numeral are a word of their own, here and in the other cases.
     */
    public static String pascalCase(String text) {
        return pascalCase(text, Locale.ROOT);
    }

    /** Like {@link #pascalCase(String)}, under the rules of {@code locale}. */
    public static String pascalCase(String text, Locale locale) {
        return WordCases.humped(text, locale, /* capitalizeFirst= */ true);
    }

    /**
     * Makes the first letter a capital and all others small.
     *
     * <pre>{@code
     * Strings.capitalize("hello WORLD"); // => "Hello world"
     * Strings.capitalize("izmir", Locale.forLanguageTag("tr")); // => "İzmir"
     * }</pre>
     *
     * <p>Whatever comes before the first letter that has a case is left as it is, so {@code 3rd} becomes {@code 3Rd}, as in samber/lo.
     */
    public static String capitalize(String text) {
        return capitalize(text, Locale.ROOT);
    }

    /** Like {@link #capitalize(String)}, under the rules of {@code locale}. */
    public static String capitalize(String text, Locale locale) {
        return TitleCase.capitalize(text, locale);
    }

    /**
     * Counts the code points; a lone surrogate is one.
     *
     * <pre>{@code
     * Strings.length("a😀b"); // => 3
     * }</pre>
     */
    public static int length(String text) {
        return CodePoints.count(text);
    }

    /**
     * Returns up to {@code length} code points from {@code offset}, which counts from the end if it is negative.
     *
     * <pre>{@code
     * Strings.substring("a😀bc", 1, 2); // => "😀b"
     * Strings.substring("hello", -3, 99); // => "llo"
     * }</pre>
     *
     * <p>An offset beyond either end is moved to that end.
     *
     * @throws IllegalArgumentException if {@code length} is negative
     */
    public static String substring(String text, int offset, int length) {
        return CodePoints.substring(text, offset, length);
    }

    /**
     * Splits text into pieces of {@code size} code points; the last one may be shorter.
     *
     * <pre>{@code
     * Strings.chunk("abcde", 2); // => [ab, cd, e]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    public static List<String> chunk(String text, int size) {
        return CodePoints.chunk(text, size);
    }

    /**
     * Trims white space and, if more than {@code maxLength} code points remain, cuts the text and ends it with dots.
     *
     * <pre>{@code
     * Strings.ellipsis("hello world", 8); // => "hello..."
     * Strings.ellipsis("hello", 2); // => ".."
     * }</pre>
     *
     * <p>The dots count towards the limit, which the result never exceeds.
     *
     * @throws IllegalArgumentException if {@code maxLength} is negative
     */
    public static String ellipsis(String text, int maxLength) {
        return CodePoints.ellipsis(text, maxLength);
    }

    /**
     * Returns {@code length} code points drawn evenly from {@code alphabet}.
     *
     * <pre>{@code
     * Strings.random(6, Strings.DIGITS, new SplittableRandom(1)).matches("[0-9]{6}"); // => true
     * }</pre>
     *
     * <p>For a password or a token, pass a {@link java.security.SecureRandom}. On Android it needs API 35.
     *
     * @throws IllegalArgumentException if {@code length} is less than 1 or {@code alphabet} is empty
     */
    public static String random(int length, String alphabet, RandomGenerator random) {
        return CodePoints.random(length, alphabet, Dice.of(random));
    }
}
