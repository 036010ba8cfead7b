package dev.funjvm.docs.pictures;

import java.util.Locale;

/** A drawing on a card of its own, so that it is legible on any background. */
final class Svg {
    /** The width of a character, which is fixed because the font is monospaced. */
    static final int CHARACTER_WIDTH = 8;

    static final int COLOURS = 6;
    static final int MARBLE = 26;

    private static final String STYLE = """
            svg{--card:#f7f8fc;--ink:#262a3b;--faint:#8a90a6}
            @media (prefers-color-scheme:dark){svg{--card:#272a35;--ink:#e2e4ee;--faint:#7e849b}}
            text{font:13px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;fill:var(--ink)}
            .card{fill:var(--card)}.line{stroke:var(--faint)}.group{fill:var(--card);stroke:var(--faint)}
            .middle{text-anchor:middle}.end{text-anchor:end}.bold{font-weight:700}.on-colour{fill:#171a26}
            .plain{fill:#c3c7d6}.ours{fill:#6573e0}
            .c0{fill:#a9b4ff}.c1{fill:#7fdcc3}.c2{fill:#ffd278}.c3{fill:#ffa8b6}.c4{fill:#8fd3ff}.c5{fill:#d7b0f7}""";

    private final StringBuilder shapes = new StringBuilder();

    static int width(String text) {
        return text.length() * CHARACTER_WIDTH;
    }

    /** Text whose middle is at the height {@code y}. */
    void text(int x, int y, String style, String text) {
        shapes.append(String.format(
                Locale.ROOT, "<text x=\"%d\" y=\"%d\" class=\"%s\">%s</text>", x, y + 4, style, escape(text)));
    }

    /** A rounded box whose middle is at the height {@code y}. */
    void box(int x, int y, int width, int height, int radius, String style) {
        shapes.append(String.format(
                Locale.ROOT,
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" class=\"%s\"/>",
                x,
                y - height / 2,
                width,
                height,
                radius,
                style));
    }

    /** A labelled element whose middle is at the given point. */
    void marble(int x, int y, String colour, String label) {
        int width = marbleWidth(label);
        box(x - width / 2, y, width, MARBLE, MARBLE / 2, colour);
        text(x, y, "middle on-colour", label);
    }

    static int marbleWidth(String label) {
        return Math.max(MARBLE, width(label) + 10);
    }

    void line(int x1, int y1, int x2, int y2) {
        shapes.append(String.format(Locale.ROOT, "<path d=\"M%d %dL%d %d\" class=\"line\"/>", x1, y1, x2, y2));
    }

    /** A line that points right. */
    void arrow(int from, int to, int y) {
        line(from, y, to, y);
        line(to - 6, y - 4, to, y);
        line(to - 6, y + 4, to, y);
    }

    String finish(String title, int width, int height) {
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\">"
                        + "<title>%3$s</title><style>%4$s</style><rect width=\"100%%\" height=\"100%%\" rx=\"8\" class=\"card\"/>%5$s</svg>\n",
                width,
                height,
                escape(title),
                STYLE,
                shapes);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
