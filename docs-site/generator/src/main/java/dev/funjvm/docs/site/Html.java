package dev.funjvm.docs.site;

import java.util.List;

/** Small pieces of HTML, which Markdown leaves alone. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String code(String text) {
        return "<code>" + escape(text) + "</code>";
    }

    static String link(String url, String html) {
        return "<a href=\"" + escape(url) + "\">" + html + "</a>";
    }

    static String row(String... cells) {
        return "<tr><td>" + String.join("</td><td>", cells) + "</td></tr>";
    }

    /** A table that site search passes over, because it only points to other places. */
    static String table(String style, List<String> headers, List<String> rows) {
        return "<div class=\"%s\" data-search-exclude><table><thead><tr><th>%s</th></tr></thead><tbody>\n%s\n</tbody></table></div>"
                .formatted(style, String.join("</th><th>", headers), String.join("\n", rows));
    }
}
