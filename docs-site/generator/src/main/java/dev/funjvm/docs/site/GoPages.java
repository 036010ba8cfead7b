package dev.funjvm.docs.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes "Coming from Go": a table for each Go package. */
record GoPages(List<GoName> names, Output output) {
    private static final String INTRODUCTION = """
            Here are %d names, and what does their job in funjvm. A note shows the call where it is more than a change of
            name, and says where the result differs; [the rules for all packages](index.md) are not repeated.
            { data-search-exclude }""";
    private static final String FILTER = """
            <div data-search-exclude>
            <input class="table-filter" type="search" placeholder="Filter the table" aria-label="Filter the table">
            <p class="table-filter-status" role="status"></p>
            </div>""";

    Nav write() {
        List<Nav> pages = new ArrayList<>();
        names.stream()
                .sorted(Comparator.comparing(GoName::name))
                .collect(Collectors.groupingBy(name -> name.goPackage().name(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> pages.add(write(rows.get(0).goPackage(), rows)));
        return new Nav("Coming from Go", "go/index.md", pages);
    }

    private Nav write(GoPackage goPackage, List<GoName> rows) {
        String path = rows.get(0).address().page();
        Markdown page = new Markdown();
        page.add("---\nhide: [toc]\n---");
        page.add("# " + (goPackage.name().equals("std") ? "Go's standard library" : "Go package " + goPackage.name()));
        page.add(imports(goPackage.importPaths()));
        page.add(INTRODUCTION.formatted(rows.size()));
        page.add(FILTER);
        page.add(Html.table(
                "go-names",
                List.of("Go", "funjvm", "Note"),
                rows.stream().map(row -> row(row, path)).toList()));
        output.write(path, page);
        return Nav.page(goPackage.name(), path);
    }

    private static String imports(List<String> paths) {
        return Markdown.fence(
                "go", paths.stream().map(path -> "import \"" + path + "\"").collect(Collectors.joining("\n")));
    }

    private static String row(GoName name, String page) {
        String targets =
                name.targets().stream().map(target -> target.linkFrom(page)).collect(Collectors.joining(" "));
        return Html.row(
                "<code id=\"%1$s\" data-names=\"%2$s\">%1$s</code>"
                        .formatted(Html.escape(name.name()), Html.escape(String.join(" ", name.qualifiedNames()))),
                targets.isEmpty() ? "plain Java" : targets,
                Notes.html(name.note()));
    }
}
