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

/** The examples by the name that a user gives: {@code Seq.chunk}, {@code Channel} or {@code recipes/huge-file}. */
final class Catalog {
    private static final int SUGGESTIONS = 5;

    private final Map<String, List<Example>> byName = new TreeMap<>();

    Catalog(List<ApiType> api, List<Page> pages) {
        for (ApiType type : api) {
            type.examples()
                    .forEach(example ->
                            add(type.name() + (example.method().isEmpty() ? "" : "." + example.method()), example));
        }
        pages.forEach(page -> page.examples().forEach(example -> add(page.name(), example)));
    }

    private void add(String name, Example example) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(example);
    }

    List<Example> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The names that are closest to {@code wanted}, as a whole or in their last part. */
    List<String> near(String wanted) {
        ToIntFunction<String> cost =
                name -> Math.min(distance(wanted, name), distance(lastPart(wanted), lastPart(name)) + 2);
        return byName.keySet().stream()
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
