package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * What people call a job, and the functions that do it. {@code assets/search-words.js} looks a query up in these.
 *
 * @param functions the best answer first
 * @param phrases plain words, and the names that other libraries use
 */
record SearchWords(List<Target> functions, List<String> phrases) {
    /** A function or a type, its address from the root of the site, and its first sentence as HTML. */
    record Target(String name, String url, String summary) {}

    /** Refuses a row that names something outside the API, or has a phrase that is empty or in an earlier row. */
    static List<SearchWords> read(Path file, List<ApiType> api, Index index) throws IOException {
        Map<String, String> summaries = summaries(api, index);
        Set<String> taken = new HashSet<>();
        return Tsv.read(file, List.of("functions", "phrases"), cells -> {
            List<Target> functions = Stream.of(cells.get(0).split(" ", -1))
                    .map(index::get)
                    .map(symbol -> new Target(
                            symbol.name(), symbol.address().url(), summaries.getOrDefault(symbol.name(), "")))
                    .toList();
            List<String> phrases =
                    Stream.of(cells.get(1).split(",", -1)).map(String::strip).toList();
            for (String phrase : phrases) {
                if (phrase.isEmpty() || !taken.add(phrase)) {
                    throw new IllegalArgumentException("the phrase \"" + phrase + "\" is empty or not new");
                }
            }
            return new SearchWords(functions, phrases);
        });
    }

    private static Map<String, String> summaries(List<ApiType> api, Index index) {
        Map<String, String> summaries = new HashMap<>();
        for (ApiType type : api) {
            DocHtml html = new DocHtml(index, type, "index.md");
            summaries.put(type.name(), html.inline(type.doc().summary()));
            type.functions()
                    .forEach((name, overloads) -> summaries.put(
                            type.name() + "." + name,
                            html.inline(overloads.get(0).doc().summary())));
        }
        // A result is one link, so it can hold no other.
        summaries.replaceAll((name, summary) -> summary.replaceAll("</?a\\b[^>]*>", ""));
        return summaries;
    }

    static String json(List<SearchWords> rows) {
        return JsonMapper.shared().writeValueAsString(rows);
    }
}
