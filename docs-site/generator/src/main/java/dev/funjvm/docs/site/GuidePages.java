package dev.funjvm.docs.site;

import dev.funjvm.docs.examples.Page;
import java.util.List;
import java.util.regex.Pattern;

/** Prepares hand-written pages: each example gets its tabs, and {@code [`Seq.chunk`][]} becomes a link. */
record GuidePages(Index index, ExampleTabs tabs) {
    private static final Pattern API_LINK = Pattern.compile("\\[`([\\w.]+)`]\\[([\\w.]*)]");

    /** Refuses a page that links to something that is not in the API. */
    String render(Page page) {
        String path = page.name() + ".md";
        String text = page.replaceKotlinExcerpts(excerpt ->
                        Markdown.unsearched("sample", ExampleTabs.kotlin(excerpt.section(), excerpt.directive())))
                .replaceExamples(example -> tabs.render(example, List.of()));
        return API_LINK.matcher(text).replaceAll(link -> {
            String name = link.group(link.group(2).isEmpty() ? 1 : 2);
            Symbol target = index.find(name)
                    .orElseThrow(() -> new IllegalArgumentException(path + ": " + name + " is not in the public API"));
            return "[`$1`](" + target.address().pathFrom(path) + ")";
        });
    }
}
