package dev.funjvm.docs.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.examples.KotlinSamples;
import dev.funjvm.docs.examples.Programs;
import java.net.URLEncoder;
import java.util.List;

/** Shows an example as written, in Kotlin, and as a complete program. */
record ExampleTabs(Programs programs) {
    private static final String HOW_TO_RUN =
            "<p class=\"how-to-run\">In a clone, run it with %s, or edit it with <code>docs-site/site play</code>.</p>";

    /** Takes the Kotlin forms as {@link #kotlin} writes them. */
    String render(Example example, List<String> kotlinForms) {
        String kotlin = kotlinForms.isEmpty() ? "" : Markdown.tab("Kotlin", String.join("\n\n", kotlinForms)) + "\n";
        return Markdown.unsearched(
                "example-tabs",
                Markdown.tab("Java", runnable("java", copyAs(example), example.name(), example.code())) + "\n"
                        + kotlin
                        + Markdown.tab("Full program", Markdown.fence("java", programs.source(example))));
    }

    /** Shows a Kotlin sample of the declaration or the guide's section {@code name}. */
    static String kotlin(String name, String code) {
        return runnable("kotlin", "", KotlinSamples.PREFIX + name, code);
    }

    /** The copy button gives a block's {@code data-copy}. It crosses Markdown encoded, and {@code hooks.py} decodes it. */
    private String copyAs(Example example) {
        String pasteable = programs.pasteable(example);
        return pasteable.equals(example.code()) ? "" : " data-copy=\"" + URLEncoder.encode(pasteable, UTF_8) + "\"";
    }

    /** The playground puts an editor in the place of each block that has {@code data-run}. */
    private static String runnable(String language, String attributes, String name, String code) {
        return Markdown.fence("{ .%1$s data-run=\"%1$s\"%2$s }".formatted(language, attributes), code) + "\n\n"
                + HOW_TO_RUN.formatted(Html.code("docs-site/site example " + name));
    }
}
