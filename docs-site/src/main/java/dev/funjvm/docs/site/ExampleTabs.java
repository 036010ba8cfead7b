package dev.funjvm.docs.site;

import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.examples.Programs;
import java.util.List;

/** Shows an example as written, in Kotlin, and as a complete program. */
record ExampleTabs(Programs programs) {
    String render(Example example, List<String> kotlinSamples) {
        String kotlin = kotlinSamples.isEmpty()
                ? ""
                : Markdown.tab("Kotlin", Markdown.fence("kotlin", String.join("\n\n", kotlinSamples))) + "\n";
        return Markdown.unsearched(
                "example-tabs",
                Markdown.tab("Java", Markdown.fence("java", example.code())) + "\n"
                        + kotlin
                        + Markdown.tab("Full program", Markdown.fence("java", programs.source(example))));
    }
}
