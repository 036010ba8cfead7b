package dev.funjvm.docs.site;

import java.util.Locale;

/**
 * A place on the site.
 *
 * @param page the path of a Markdown file, from the root of the site
 * @param anchor a place on that page, or the empty string
 */
public record Address(String page, String anchor) {
    static Address of(String page) {
        return new Address(page, "");
    }

    /** Turns {@code IntSeq} or {@code Min and max} into a part of a path. */
    static String slug(String title) {
        return title.replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
    }

    /** The URL from the root of the site, where MkDocs gives each page a directory. */
    String url() {
        return page.replaceFirst("(^|/)index\\.md$", "$1").replaceFirst("\\.md$", "/") + fragment();
    }

    /** The URL for HTML on the page {@code from}. */
    String urlFrom(String from) {
        return toRoot(of(from).url()) + url();
    }

    /** The target for a Markdown link on the page {@code from}. */
    String pathFrom(String from) {
        return toRoot(from) + page + fragment();
    }

    private String fragment() {
        return anchor.isEmpty() ? "" : "#" + anchor;
    }

    private static String toRoot(String path) {
        return "../".repeat((int) path.chars().filter(c -> c == '/').count());
    }
}
