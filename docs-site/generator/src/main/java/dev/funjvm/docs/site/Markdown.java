package dev.funjvm.docs.site;

import java.util.List;
import java.util.StringJoiner;

/** A page being written, one block after another. */
final class Markdown {
    private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

    void add(String block) {
        if (!block.isBlank()) {
            blocks.add(block);
        }
    }

    /** A heading that shows as {@code label} in the table of contents. */
    void heading(int level, Symbol symbol, String label) {
        add("%s %s { #%s data-toc-label=\"%s\" }"
                .formatted("#".repeat(level), symbol.name(), symbol.address().anchor(), label));
    }

    void signature(String language, String declaration) {
        add(unsearched("signature", fence(language, declaration)));
    }

    void related(List<String> links) {
        facts("Related", links);
    }

    /** A labelled line of names. Site search has them from {@link SearchNames}, or not at all. */
    void facts(String label, List<String> items) {
        if (!items.isEmpty()) {
            add("<p class=\"facts\" data-search-exclude><b>" + label + "</b> " + String.join(" ", items) + "</p>");
        }
    }

    static String fence(String language, String code) {
        return "```" + language + "\n" + code + "\n```";
    }

    static String tab(String title, String content) {
        return "=== \"" + title + "\"\n\n" + content.indent(4);
    }

    /** Code would bury the descriptions in site search. A div will not do: the first inner one ends the exclusion. */
    static String unsearched(String style, String content) {
        return "<section class=\"" + style + "\" data-search-exclude markdown>\n\n" + content + "\n\n</section>";
    }

    @Override
    public String toString() {
        return blocks.toString();
    }
}
