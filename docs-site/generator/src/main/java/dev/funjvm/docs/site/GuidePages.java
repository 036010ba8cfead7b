package dev.funjvm.docs.site;

import dev.funjvm.docs.examples.Page;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Prepares hand-written pages: each example gets its tabs, and {@code [`Seq.chunk`][]} becomes a link.
 *
 * @param kotlin the targets of links such as {@code [`asFlow()`][kotlin/Seq.asFlow]}
 */
record GuidePages(Index index, Map<String, Symbol> kotlin, ExampleTabs tabs) {
    private static final Pattern API_LINK = Pattern.compile("\\[`([^`]+)`]\\[([\\w./]*)]");

    /** Refuses a page that links to something that is not in the API. */
    String render(Page page) {
        String path = page.name() + ".md";
        String text = page.replaceKotlinExcerpts(excerpt ->
                        Markdown.unsearched("sample", ExampleTabs.kotlin(excerpt.section(), excerpt.directive())))
                .replaceExamples(example -> tabs.render(example, List.of()));
        return API_LINK.matcher(text).replaceAll(link -> {
            String name = target(link);
            Symbol target = index.find(name)
                    .or(() -> Optional.ofNullable(kotlin.get(name)))
                    .orElseThrow(() -> new IllegalArgumentException(path + ": " + name + " is not in the public API"));
            return "[`$1`](" + target.address().pathFrom(path) + ")";
        });
    }

    /** The names in the API to which {@code markdown} links. */
    static List<String> linkedNames(String markdown) {
        return API_LINK.matcher(markdown).results().map(GuidePages::target).toList();
    }

    private static String target(MatchResult link) {
        return link.group(link.group(2).isEmpty() ? 1 : 2);
    }
}
