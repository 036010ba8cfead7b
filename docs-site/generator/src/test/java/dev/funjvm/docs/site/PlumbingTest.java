package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.examples.Page;
import dev.funjvm.docs.examples.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlumbingTest {
    @TempDir
    Path site;

    /** Writes the reference, and returns the page for operators. */
    private String write(String text) throws IOException {
        List<ApiType> api = Shop.read(site);
        Index index = new Index(api, Plumbing.listedIn(List.of(new Page("reference/operators", text))));
        Entries entries =
                new Entries(index, new ExampleTabs(new Programs(api)), List.of(), List.of(), Map.of(), Map.of());
        assertThat(new ReferencePages(api, index, entries, new Output(site)).write())
                .hasSize(1);
        return Plumbing.withEntries(text, api, entries);
    }

    @Test
    void movesAFunctionFromItsTypeAndKeepsTheLinksToIt() throws IOException {
        assertThat(write("::: CashDesk.close\n")).contains("## CashDesk.close { #CashDesk.close", "Shuts it.");

        assertThat(site.resolve("reference/store/cash-desk/closing.md")).doesNotExist();
        assertThat(site.resolve("reference/store/cash-desk/paying-in.md"))
                .content()
                .contains("reference/operators/#CashDesk.close");
    }

    @Test
    void movesATypeWithAllThatItHolds() throws IOException {
        assertThat(write("::: CashDesk\n"))
                .containsSubsequence("## CashDesk {", "### CashDesk.pay {", "## CashDesk.Coin {");

        assertThat(site.resolve("reference/store/cash-desk")).doesNotExist();
        assertThat(site.resolve("reference/store/index.md")).content().doesNotContain("CashDesk");
    }

    @Test
    void refusesANameOutsideTheApi() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> write("::: CashDesk.steal\n"))
                .withMessage("CashDesk.steal is not in the public API");
    }
}
