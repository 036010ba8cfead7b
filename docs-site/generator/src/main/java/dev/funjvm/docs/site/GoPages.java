package dev.funjvm.docs.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes "Coming from Go": a table for each Go package. */
record GoPages(List<GoName> names, Output output) {
    Nav write() {
        List<Nav> pages = new ArrayList<>();
        names.stream()
                .sorted(Comparator.comparing(GoName::name))
                .collect(Collectors.groupingBy(GoName::goPackage, TreeMap::new, Collectors.toList()))
                .forEach((goPackage, rows) -> pages.add(write(goPackage, rows)));
        output.write(
                "go/.search.tsv", names.stream().flatMap(GoPages::searchRows).collect(Collectors.joining()));
        return new Nav("Coming from Go", "go/index.md", pages);
    }

    /** Where site search leads for a name: to its functions, or else to its row. {@code hooks.py} reads these. */
    private static Stream<String> searchRows(GoName name) {
        Stream<Address> places = name.targets().isEmpty()
                ? Stream.of(name.address())
                : name.targets().stream().map(Symbol::address);
        return places.map(
                place -> String.join("\t", place.url(), name.goPackage(), name.name(), Notes.html(name.note())) + "\n");
    }

    private Nav write(String goPackage, List<GoName> rows) {
        String path = rows.get(0).address().page();
        Markdown page = new Markdown();
        page.add("---\nhide: [toc]\n---");
        page.add("# " + (goPackage.equals("std") ? "Go's standard library" : "Go package " + goPackage));
        page.add(
                "The %d names of `%s`, and what does their job here. A note shows the call where it is more than a change of name, and says where the result differs; [the rules for all packages](index.md) are not repeated."
                        .formatted(rows.size(), goPackage));
        page.add(
                "<div data-search-exclude><input class=\"table-filter\" type=\"search\" placeholder=\"Filter the table\" aria-label=\"Filter the table\"></div>");
        page.add(Html.table(
                "go-names",
                List.of("Go", "funjvm", "Note"),
                rows.stream().map(row -> row(row, path)).toList()));
        output.write(path, page);
        return Nav.page(goPackage, path);
    }

    private static String row(GoName name, String page) {
        String targets =
                name.targets().stream().map(target -> target.linkFrom(page)).collect(Collectors.joining(" "));
        return Html.row(
                "<code id=\"%1$s\">%1$s</code>".formatted(Html.escape(name.name())),
                targets.isEmpty() ? "plain Java" : targets,
                Notes.html(name.note()));
    }
}
