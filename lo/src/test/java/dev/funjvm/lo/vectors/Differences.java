package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Find;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Strings;
import dev.funjvm.mo.Option;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The rules by which we differ from samber/lo on purpose. Each applies by the kind of call, and says what our result
 * must be instead, so none of them merely excuses a mismatch.
 */
final class Differences {
    private static final Pattern WORD_FUNCTION = Pattern.compile("Words|(Pascal|Camel|Kebab|Snake)Case.*");

    private static final Pattern AFTER_UNSPACED =
            Pattern.compile("(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}])");

    private final Calls calls;

    Differences(Calls calls) {
        this.calls = calls;
    }

    /** Returns the rule under which we refuse a call that Go accepts. */
    Option<String> explainRefusal(Vector v) {
        return switch (v.function()) {
            case "Clamp" ->
                rule("clamp refuses min > max", Callback.comparable(v.arg(1)).compareTo(v.arg(2)) > 0);
            case "Ellipsis" -> rule("ellipsis refuses a negative limit", v.integer(1) < 0);
            default -> Option.none();
        };
    }

    /** Returns the rule under which {@code ours} is right although it is not Go's result. */
    Option<String> explain(Vector v, Object ours) {
        if (ours instanceof Option.None) {
            return rule("no element is None", goFoundNothing(v));
        }
        if (WORD_FUNCTION.matcher(v.function()).matches()) {
            return rule("words are Unicode-aware", hasUnicodeWords(v, ours));
        }
        return switch (v.function()) {
            case "Zip2", "Zip3", "ZipBy2", "ZipBy3" -> rule("zip stops at the shortest", stopsAtShortest(v, ours));
            case "Mean", "MeanBy" -> rule("the mean is a double", v.want().equals(((Double) ours).intValue()));
            case "Substring" -> rule("substring counts code points and keeps NUL", isPlainSubstring(v, ours));
            case "ChunkString" -> rule("empty text has no chunks", v.text(0).isEmpty() && ours.equals(List.of()));
            case "Ellipsis" ->
                rule(
                        "ellipsis keeps to its limit",
                        v.want().equals("...") && v.integer(1) < 3 && ours.equals(".".repeat(v.integer(1))));
            case "Capitalize", "CapitalizeWithLanguage" ->
                rule("capitalize changes one word", hasOneCapital(v, (String) ours));
            case "Clamp",
                    "Min",
                    "Max",
                    "MinIndex",
                    "MaxIndex",
                    "MinBy",
                    "MaxBy",
                    "MinIndexBy",
                    "MaxIndexBy",
                    "IsSorted",
                    "IsSortedBy",
                    "IsSortedByKey" -> rule("strings are ordered by compareTo", followsUtf8Order(v));
            default -> Option.none();
        };
    }

    private static Option<String> rule(String name, boolean holds) {
        return holds ? Option.some(name) : Option.none();
    }

    private static boolean goFoundNothing(Vector v) {
        return switch (v.function()) {
            case "Min", "Max", "MinBy", "MaxBy", "Mean", "MeanBy", "MinIndex", "MaxIndex", "MinIndexBy", "MaxIndexBy" ->
                v.list(0).isEmpty();
            case "IndexOf", "LastIndexOf" -> v.want().equals(-1);
            case "Nth" -> Find.last((List<?>) v.want()).equals(Option.some(true));
            default -> Find.last((List<?>) v.want()).equals(Option.some(false));
        };
    }

    private boolean stopsAtShortest(Vector v, Object ours) {
        int shortest = v.args().stream()
                .mapToInt(arg -> arg instanceof List<?> list ? list.size() : Integer.MAX_VALUE)
                .min()
                .orElseThrow();
        return ours.equals(((List<?>) v.want()).subList(0, shortest))
                && calls.run(v.with("Padded" + v.function(), v.args())).equals(v.want());
    }

    private static boolean isPlainSubstring(Vector v, Object ours) {
        int[] all = v.text(0).codePoints().toArray();
        int offset = v.integer(1);
        int start = offset < 0 ? Math.max(0, all.length + offset) : Math.min(offset, all.length);
        return (offset < -all.length || v.text(0).indexOf(0) >= 0)
                && ours.equals(new String(all, start, Math.min(v.integer(2), all.length - start)));
    }

    /** Ours is Go's result up to Go's second title-cased word, and lower case from there. */
    private static boolean hasOneCapital(Vector v, String ours) {
        String go = (String) v.want();
        int agreed = Arrays.mismatch(go.toCharArray(), ours.toCharArray());
        String rest = ours.substring(agreed);
        return go.substring(0, agreed)
                        .codePoints()
                        .anyMatch(c -> Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c))
                && v.text(0).toLowerCase(v.locale()).endsWith(rest);
    }

    /** Unicode gives other words than ASCII does, and our result is built from them. */
    private static boolean hasUnicodeWords(Vector v, Object ours) {
        List<String> words = WordModel.words(v.text(0));
        return !words.equals(WordModel.asciiWords(v.text(0))) && ours.equals(join(v, words));
    }

    private static Object join(Vector v, List<String> words) {
        List<String> lower = Lists.map(words, word -> word.toLowerCase(v.locale()));
        List<String> capitalized = Lists.map(
                words,
                word -> AFTER_UNSPACED
                        .splitAsStream(word)
                        .map(part -> Strings.capitalize(part, v.locale()))
                        .collect(Collectors.joining()));
        return switch (v.function().replace("WithLanguage", "")) {
            case "SnakeCase" -> String.join("_", lower);
            case "KebabCase" -> String.join("-", lower);
            case "PascalCase" -> String.join("", capitalized);
            case "CamelCase" -> String.join("", Lists.concat(Lists.take(lower, 1), Lists.drop(capitalized, 1)));
            default -> words;
        };
    }

    /**
     * UTF-16 puts surrogates before U+E000 to U+FFFF, and UTF-8 after them. With that range moved below the surrogates,
     * we must give Go's result.
     */
    private boolean followsUtf8Order(Vector v) {
        List<Object> args = Lists.map(v.args(), Differences::inUtf8Order);
        return calls.run(v.with(v.function(), args)).equals(inUtf8Order(v.want()));
    }

    private static Object inUtf8Order(Object value) {
        if (value instanceof String text) {
            return text.codePoints()
                    .mapToObj(c -> c >= 0xE000 && c <= 0xFFFF ? Character.toString(c - 0x2800) : Character.toString(c))
                    .collect(Collectors.joining());
        }
        return value instanceof List<?> list ? Lists.map(list, Differences::inUtf8Order) : value;
    }
}
