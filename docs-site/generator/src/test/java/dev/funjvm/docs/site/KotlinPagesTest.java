package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.kotlin.KotlinDeclaration;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KotlinPagesTest {
    @TempDir
    Path site;

    private static KotlinDeclaration declared(String file, String name, String text) {
        return new KotlinDeclaration(file, name, "fun " + name + "()", text, List.of("sample()"), List.of());
    }

    @Test
    void listsCounterpartsByNameOnOnePage() {
        List<KotlinDeclaration> declarations = List.of(
                declared("Text", "String.shout", "Shouts."),
                declared("standard/LongSums", "Pullable.sum", ""),
                declared("standard/LongSums", "Pullable.sum", ""),
                declared("standard/LongSums", "Pullable.average", ""),
                declared("standard/LongSums", "Seq.total", "Deprecated: use `sum()`."));
        new KotlinPages(declarations, new Index(List.of()), new Output(site)).write();

        assertThat(site.resolve("reference/kotlin/standard-functions.md"))
                .content()
                .contains("## Long Sums\n\n- `sum`, `average`.\n- `total`. Deprecated: use `sum()`.\n")
                .containsOnlyOnce("sample()\n")
                .doesNotContain("shout");
        assertThat(site.resolve("reference/kotlin/index.md"))
                .content()
                .contains("String.shout", "Standard functions", "(../../kotlin.md)")
                .doesNotContain("average");
    }
}
