package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The examples by the name that a user gives: {@code Seq.chunk}, {@code Channel} or {@code recipes/huge-file}. */
final class Catalog {
    private static final int SUGGESTIONS = 5;

    private final Map<String, List<Example>> byName = new TreeMap<>();
    private final KotlinSamples kotlin;

    Catalog(List<ApiType> api, List<Page> pages, KotlinSamples kotlin) {
        this.kotlin = kotlin;
        api.forEach(type -> type.examples().forEach(this::add));
        pages.forEach(page -> page.examples().forEach(this::add));
    }

    private void add(Example example) {
        byName.computeIfAbsent(example.name(), unused -> new ArrayList<>()).add(example);
    }

    /** Whether the name is that of a Kotlin sample, and of no Java example. */
    boolean isKotlin(String name) {
        return named(name).isEmpty() && !kotlin.named(name).isEmpty();
    }

    List<Example> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The names that are closest to {@code wanted}, as a whole or in their last part. */
    List<String> near(String wanted) {
        ToIntFunction<String> cost =
                name -> Math.min(distance(wanted, name), distance(lastPart(wanted), lastPart(name)) + 2);
        return Stream.concat(byName.keySet().stream(), kotlin.names().stream())
                .sorted(Comparator.comparingInt(cost))
                .limit(SUGGESTIONS)
                .toList();
    }

    private static String lastPart(String name) {
        return name.replaceFirst(".*[./#]", "");
    }

    /** The number of letters to add, drop or change, ignoring case. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int changed = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
