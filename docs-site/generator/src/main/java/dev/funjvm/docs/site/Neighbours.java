package dev.funjvm.docs.site;

import static java.util.Map.entry;

import dev.funjvm.docs.api.ApiType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what a reader of one function may have been looking for: its variants, its companions, its twin elsewhere. */
record Neighbours(Index index) {
    private static final int MOST_VARIANTS = 3;

    /** The types in which the same name means the same job, done lazily or at once. */
    private static final Map<String, List<String>> TWINS = Map.ofEntries(
            entry("Seq", List.of("Lists", "Find", "Sets", "Numbers", "Tuples")),
            entry("Seq2", List.of("Maps")),
            entry("Lists", List.of("Seq")),
            entry("Find", List.of("Seq")),
            entry("Sets", List.of("Seq")),
            entry("Numbers", List.of("Seq")),
            entry("Tuples", List.of("Seq")),
            entry("Maps", List.of("Seq2")));

    /** The types in which it means a like job, on another kind of value. */
    private static final Map<String, List<String>> COUSINS = Map.ofEntries(
            entry("IntSeq", List.of("Seq")),
            entry("LongSeq", List.of("Seq")),
            entry("DoubleSeq", List.of("Seq")),
            entry("Seq2", List.of("Seq")),
            entry("InPlace", List.of("Lists")),
            entry("Parallel", List.of("Lists")),
            entry("Option", List.of("Result")),
            entry("Result", List.of("Option", "Either")),
            entry("Either", List.of("Result")),
            entry("Validation", List.of("Either")),
            entry("Promise", List.of("Task")),
            entry("Task", List.of("Promise")),
            entry("IO", List.of("Task")));

    /** Words that can take each other's place in a name, to give its opposite or its usual alternative. */
    private static final List<List<String>> COMPANIONS = List.of(
            List.of("take", "drop"),
            List.of("min", "max"),
            List.of("first", "last"),
            List.of("any", "all"),
            List.of("append", "prepend"),
            List.of("starts", "ends"),
            List.of("Prefix", "Suffix"),
            List.of("Keys", "Values"),
            List.of("pick", "omit"),
            List.of("fanIn", "fanOut"),
            List.of("map", "flatMap"),
            List.of("chunk", "window"),
            List.of("fold", "reduce"),
            List.of("fold", "scan"),
            List.of("distinct", "duplicates"),
            List.of("groupBy", "countBy"),
            List.of("groupBy", "partition"),
            List.of("union", "intersect"),
            List.of("intersect", "difference"),
            List.of("send", "trySend"),
            List.of("receive", "tryReceive"));

    /** The nearest first. */
    Stream<Symbol> of(ApiType type, String function) {
        Stream<Symbol> inSameType = Stream.concat(variants(type, function), companions(function))
                .flatMap(name -> index.find(type.name() + "." + name).stream());
        Stream<Symbol> elsewhere =
                Stream.of(TWINS, COUSINS).flatMap(families -> namesakes(families, type.name(), function));
        return Stream.concat(elsewhere, inSameType);
    }

    /** {@code Lists.chunk} for {@code Seq.chunk}, and the other way round. */
    Stream<Symbol> twins(Symbol symbol) {
        String[] parts = symbol.name().split("\\.", 2);
        return parts.length == 2 ? namesakes(TWINS, parts[0], parts[1]) : Stream.empty();
    }

    private Stream<Symbol> namesakes(Map<String, List<String>> families, String type, String function) {
        return families.getOrDefault(type, List.of()).stream()
                .flatMap(other -> index.find(other + "." + function).stream());
    }

    /** The names that {@code function} extends, and then those that extend it, in the order of the source. */
    private static Stream<String> variants(ApiType type, String function) {
        return type.functions().keySet().stream()
                .filter(other -> isVariant(other, function) || isVariant(function, other))
                .sorted(Comparator.comparing((String other) -> other.length() > function.length())
                        .thenComparing(other -> !topic(type, other).equals(topic(type, function))))
                .limit(MOST_VARIANTS);
    }

    private static boolean isVariant(String longer, String base) {
        return longer.matches(base + "[A-Z]\\w*");
    }

    private static String topic(ApiType type, String function) {
        return type.functions().getOrDefault(function, List.of()).get(0).topic();
    }

    private static Stream<String> companions(String function) {
        return COMPANIONS.stream()
                .flatMap(pair ->
                        Stream.of(swap(function, pair.get(0), pair.get(1)), swap(function, pair.get(1), pair.get(0))))
                .filter(other -> !other.equals(function));
    }

    private static String swap(String function, String word, String companion) {
        return function.replaceFirst(word + "(?![a-z])", companion);
    }
}
