package dev.funjvm.lo.vectors;

import java.util.List;
import java.util.regex.Pattern;

/** Word splitting stated with regular expressions, independently of the scanner that {@code Strings} uses. */
public final class WordModel {
    private static final String NO_PLURAL = "(?!\\p{Lu}s(?!\\p{Ll}))";
    private static final WordModel UNICODE =
            new WordModel("\\p{Ll}\\p{M}*+", "[\\p{Lu}\\p{Lt}]\\p{M}*+", "\\p{N}\\p{M}*+", "\\p{M}", NO_PLURAL);
    private static final WordModel ASCII = new WordModel("[a-z]", "[A-Z]", "[0-9]", "", "");

    private final Pattern boundary;
    private final Pattern afterDigit;
    private final Pattern word;

    private WordModel(String lower, String upper, String digit, String marks, String wordStart) {
        String letter = "(?:" + lower + "|" + upper + ")";
        boundary = Pattern.compile(String.join(
                "|",
                pair(lower, upper),
                pair(letter, digit),
                pair(digit, letter),
                pair(upper, wordStart + upper + lower)));
        afterDigit = Pattern.compile(pair(digit, letter));
        word = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}" + marks + "]*");
    }

    /** Returns the words that we should find. */
    public static List<String> words(String text) {
        return UNICODE.split(text);
    }

    /** Returns the words that samber/lo finds. */
    static List<String> asciiWords(String text) {
        return ASCII.split(text);
    }

    private static String pair(String before, String after) {
        return "(" + before + ")(" + after + ")";
    }

    private List<String> split(String text) {
        String spaced = afterDigit
                .matcher(boundary.matcher(text).replaceAll("$1$3$5$7 $2$4$6$8"))
                .replaceAll("$1 $2");
        return word.matcher(spaced).results().map(match -> match.group()).toList();
    }
}
