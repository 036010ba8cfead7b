package dev.funjvm.docs.site;

import java.util.List;
import java.util.stream.Collectors;

/** An entry of the navigation: a page, or a section whose first page is its overview. */
record Nav(String title, String page, List<Nav> children) {
    static Nav page(String title, String page) {
        return new Nav(title, page, List.of());
    }

    /** The overview and the children, in the YAML that {@code mkdocs.yml} uses for a section. */
    String sectionYaml() {
        return "- " + page + "\n" + children.stream().map(Nav::yaml).collect(Collectors.joining());
    }

    private String yaml() {
        return "- \"" + title + "\":"
                + (children.isEmpty() ? " " + page + "\n" : "\n" + sectionYaml().indent(2));
    }
}
