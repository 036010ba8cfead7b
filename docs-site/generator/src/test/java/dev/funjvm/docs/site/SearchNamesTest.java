package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchNamesTest {
    @TempDir
    Path scratch;

    private List<SearchNames.Alias> read(String rows) throws IOException {
        Path file = Files.writeString(scratch.resolve("words.tsv"), "functions\tphrases\n" + rows);
        return SearchNames.readSynonyms(file, new Index(Shop.read(scratch)));
    }

    @Test
    void leadsFromPhrasesToTheReference() throws IOException {
        List<String> urls = List.of("reference/store/cash-desk/paying-in/#pay");

        assertThat(read("CashDesk.pay\tcheck out, settle\n"))
                .containsExactly(
                        new SearchNames.Alias("check out", "", urls), new SearchNames.Alias("settle", "", urls));
    }

    @Test
    void namesEveryFaultyRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("CashDesk.steal\trob\nCashDesk.pay\tsettle\nCashDesk.close\tsettle\nCashDesk\n"))
                .withMessage("""
                        words.tsv:2: CashDesk.steal is not in the public API
                        words.tsv:4: the phrase "settle" is empty or not new
                        words.tsv:5: the phrase "" is empty or not new""");
    }
}
