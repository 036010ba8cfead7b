package dev.funjvm.docs.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** What our functions are called elsewhere, which {@code assets/search/catalog.js} adds to the text of the pages. */
record SearchNames(List<Go> go, List<Alias> aliases) {
    /**
     * A row of the Go table.
     *
     * @param qualified the ways to write it with a prefix, Go's own first
     * @param urls where its functions are, from the root of the site; none where plain Java does the job
     * @param note as HTML
     */
    record Go(String name, List<String> qualified, String row, List<String> urls, String note) {}

    /**
     * Another name for some functions, the best first.
     *
     * @param library the library that has the name, or the empty string for plain words
     */
    record Alias(String text, String library, List<String> urls) {}

    static SearchNames of(List<GoName> goNames, List<OtherName> otherNames, List<Alias> synonyms, Index index) {
        Neighbours neighbours = new Neighbours(index);
        List<Alias> aliases = new ArrayList<>(synonyms);
        for (OtherName other : otherNames) {
            Stream<Symbol> targets = Stream.concat(Stream.of(other.target()), neighbours.twins(other.target()));
            aliases.add(new Alias(other.name(), other.library(), urls(targets)));
        }
        List<Go> go = goNames.stream()
                .sorted(Comparator.comparingInt(name -> GoPackage.ALL.indexOf(name.goPackage())))
                .map(SearchNames::go)
                .toList();
        return new SearchNames(go, aliases);
    }

    private static Go go(GoName name) {
        return new Go(
                name.name(),
                name.qualifiedNames(),
                name.address().url(),
                urls(name.targets().stream()),
                Notes.html(name.note()));
    }

    /** Refuses a row that names something outside the API, or has a phrase that is empty or in an earlier row. */
    static List<Alias> readSynonyms(Path file, Index index) throws IOException {
        Set<String> taken = new HashSet<>();
        List<Alias> synonyms = new ArrayList<>();
        Tsv.read(file, List.of("functions", "phrases"), cells -> synonyms(cells, index, taken))
                .forEach(synonyms::addAll);
        return synonyms;
    }

    private static List<Alias> synonyms(List<String> cells, Index index, Set<String> taken) {
        List<String> urls = urls(Stream.of(cells.get(0).split(" ", -1)).map(index::get));
        List<Alias> row = new ArrayList<>();
        for (String phrase : cells.get(1).split(" *, *", -1)) {
            if (phrase.isEmpty() || !taken.add(phrase)) {
                throw new IllegalArgumentException("the phrase \"" + phrase + "\" is empty or not new");
            }
            row.add(new Alias(phrase, "", urls));
        }
        return row;
    }

    private static List<String> urls(Stream<Symbol> symbols) {
        return symbols.map(symbol -> symbol.address().url()).distinct().toList();
    }

    String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }
}
