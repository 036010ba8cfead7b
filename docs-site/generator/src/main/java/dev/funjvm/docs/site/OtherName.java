package dev.funjvm.docs.site;

import dev.funjvm.docs.examples.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What another library calls one of our functions, as a page says in a table whose first column is "funjvm". */
record OtherName(String library, String name, Symbol target) {
    private static final Pattern TABLE = Pattern.compile("(?m)^\\| funjvm \\|.*\\n(?:\\|.*\\n)+");
    // What follows the names in a cell, as in "`Files.lines` in a `try`", only says how they are used.
    private static final Pattern LEADING_NAME = Pattern.compile("\\G(?:^|, )`([\\w.]+)(?:\\(\\))?`");

    static List<OtherName> read(List<Page> pages, Index index) {
        List<OtherName> names = new ArrayList<>();
        for (Page page : pages) {
            TABLE.matcher(page.text()).results().forEach(table -> {
                List<List<String>> rows =
                        table.group().lines().map(OtherName::cells).toList();
                rows.stream().skip(2).forEach(row -> names.addAll(inRow(rows.get(0), row, index)));
            });
        }
        return names;
    }

    /** Where a row has several functions and a cell as many names, they go in pairs. */
    private static List<OtherName> inRow(List<String> header, List<String> row, Index index) {
        List<Symbol> targets = GuidePages.linkedNames(row.get(0)).stream()
                .flatMap(name -> index.find(name).stream())
                .toList();
        List<OtherName> found = new ArrayList<>();
        for (int column = 1; column < Math.min(header.size(), row.size()); column++) {
            String library = header.get(column);
            List<String> names = LEADING_NAME
                    .matcher(row.get(column))
                    .results()
                    .map(name -> name.group(1))
                    .toList();
            for (int i = 0; i < names.size(); i++) {
                for (Symbol target : names.size() == targets.size() ? List.of(targets.get(i)) : targets) {
                    found.add(new OtherName(library, names.get(i), target));
                }
            }
        }
        return found;
    }

    private static List<String> cells(String line) {
        return List.of(line.replaceAll("^\\| *| *\\|$", "").split(" *\\| *", -1));
    }

    /** Tells whether it is our own name, and so says nothing new. */
    boolean isOurs() {
        return ("." + target.name()).endsWith("." + name);
    }
}
