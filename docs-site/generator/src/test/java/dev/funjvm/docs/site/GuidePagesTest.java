package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.examples.Page;
import dev.funjvm.docs.examples.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuidePagesTest {
    @TempDir
    Path scratch;

    private String render(String text) throws IOException {
        var kotlin =
                Map.of("kotlin/Desk.tip", new Symbol("Desk.tip", new Address("reference/kotlin/tips.md", "Desk.tip")));
        return new GuidePages(new Index(Shop.read(scratch)), kotlin, new ExampleTabs(new Programs(List.of())))
                .render(new Page("recipes/pay", text));
    }

    @Test
    void linksNamesToTheReference() throws IOException {
        assertThat(render("[`CashDesk.pay`][] or [`close`][CashDesk.close]"))
                .isEqualTo("[`CashDesk.pay`](../reference/store/cash-desk/paying-in.md#pay)"
                        + " or [`close`](../reference/store/cash-desk/closing.md#close)");
    }

    @Test
    void linksToTheKotlinReference() throws IOException {
        assertThat(render("[`tip { }`][kotlin/Desk.tip]"))
                .isEqualTo("[`tip { }`](../reference/kotlin/tips.md#Desk.tip)");
    }

    @Test
    void refusesALinkToAMissingMember() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> render("[`CashDesk.steal`][]"))
                .withMessage("recipes/pay.md: CashDesk.steal is not in the public API");
    }

    @Test
    void saysHowToRunEachExample() throws IOException {
        assertThat(render("```java\n1; // => 1\n```\n\n```kotlin\n--8<-- \"Guide.kt:paying\"\n```\n"))
                .containsSubsequence(
                        "data-run=\"java\"",
                        "docs-site/site example recipes/pay",
                        "data-run=\"kotlin\" }\n--8<-- \"Guide.kt:paying\"\n",
                        "docs-site/site example kotlin/paying");
    }

    @Test
    void offersEachExampleAsAProgram() throws IOException {
        assertThat(render("```java\n\"$1\".length(); // => 2\n```\n"))
                .containsSubsequence("Full program", "show(\"$1\".length()); // => 2");
    }
}
