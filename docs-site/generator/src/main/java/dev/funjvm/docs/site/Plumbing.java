package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.examples.Page;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The types and functions that are public only for those who write operators. One hand-written page lists them, each
 * on a line such as {@code ::: Threads.apart}, and their entries stand there instead of among their neighbours.
 */
record Plumbing(List<String> names) {
    static final String PAGE = "reference/operators.md";
    static final Plumbing NONE = new Plumbing(List.of());

    private static final Pattern LISTED = Pattern.compile("(?m)^::: (\\S+)$");

    static Plumbing listedIn(List<Page> pages) {
        return new Plumbing(pages.stream()
                .filter(page -> PAGE.equals(page.name() + ".md"))
                .flatMap(page -> LISTED.matcher(page.text()).results())
                .map(line -> line.group(1))
                .toList());
    }

    /** Tells whether {@code name}, such as {@code Workers.start}, is listed or belongs to a type that is. */
    boolean has(String name) {
        return names.stream().anyMatch(listed -> (name + ".").startsWith(listed + "."));
    }

    /** Returns the text of the page with the entries in the place of the lines that list them. */
    static String withEntries(String text, List<ApiType> api, Entries entries) {
        return LISTED.matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(entriesOf(line.group(1), api, entries)));
    }

    private static String entriesOf(String name, List<ApiType> api, Entries entries) {
        Symbol listed = entries.index().get(name);
        Markdown page = new Markdown();
        for (ApiType type : api) {
            if ((type.name() + ".").startsWith(listed.name() + ".")) {
                entries.addSection(page, type);
            } else if (listed.name().startsWith(type.name() + ".")) {
                var overloads =
                        type.functions().get(listed.name().substring(type.name().length() + 1));
                if (overloads != null) {
                    entries.addFunction(page, 2, type, overloads);
                }
            }
        }
        return page.toString();
    }
}
