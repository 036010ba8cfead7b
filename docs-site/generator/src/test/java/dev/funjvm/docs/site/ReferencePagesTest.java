package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.examples.Programs;
import dev.funjvm.docs.kotlin.KotlinDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencePagesTest {
    @TempDir
    Path scratch;

    private Nav nav;

    @BeforeEach
    void writeTheReference() throws IOException {
        List<ApiType> api = Shop.read(scratch);
        Index index = new Index(api);
        Symbol pay = index.get("CashDesk.pay");
        Entries entries = new Entries(
                index,
                new ExampleTabs(new Programs(api)),
                List.of(new GoName(GoPackage.named("lo/it"), "Tender", List.of(pay), "")),
                List.of(new OtherName("Bank", "remit", pay), new OtherName("Till", "pay", pay)),
                Map.of(pay, List.of(new KotlinDeclaration("Desk", "pay", "", "", List.of("pay { 1 }"), List.of()))),
                Map.of());
        nav = new ReferencePages(api, index, entries, new Output(scratch))
                .write()
                .get(0);
    }

    private String page(String name) throws IOException {
        return Files.readString(scratch.resolve("reference/store/cash-desk/" + name));
    }

    @Test
    void givesEachTopicAPage() {
        assertThat(nav.sectionYaml()).isEqualTo("""
                - reference/store/index.md
                - "CashDesk":
                  - reference/store/cash-desk/index.md
                  - "Paying in": reference/store/cash-desk/paying-in.md
                  - "Closing": reference/store/cash-desk/closing.md
                """);
    }

    @Test
    void writesEveryPartOfAnEntryInOrder() throws IOException {
        assertThat(page("paying-in.md"))
                .containsSubsequence(
                        "## CashDesk.pay { #pay",
                        "static <R> List<R> pay(R... items) throws IOException",
                        "<p>Turns a <code>List&lt;T&gt;</code> into *coins* when a &lt; b &amp;&amp; c;",
                        "List.of(1).size(); // => 1",
                        "pay { 1 }",
                        "import java.util.List;",
                        "<p>Holds nothing.</p>",
                        "<p>Throws <code>IllegalStateException</code> if it is shut.</p>",
                        "Related",
                        "\"../../../../reference/store/cash-desk/closing/#close\"",
                        "\"../../../../reference/store/cash-desk/#CashDesk.Coin\"",
                        "<b>Known as</b> <span><code>remit</code> (Bank)</span></p>",
                        "\"../../../../go/lo-it/#Tender\"><code>it.Tender</code>");
    }

    @Test
    void keepsNullnessInSignatures() throws IOException {
        assertThat(page("closing.md")).contains("\n@Nullable T close(@Nullable T reason)\n");
    }

    @Test
    void showsNestedTypesOnThePageOfTheirOwner() throws IOException {
        assertThat(page("index.md")).contains("class CashDesk<T>\n", "record Coin(int cents)\n");
    }
}
