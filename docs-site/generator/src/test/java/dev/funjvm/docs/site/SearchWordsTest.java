package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.api.ApiType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchWordsTest {
    @TempDir
    Path scratch;

    private List<SearchWords> read(String rows) throws IOException {
        Path file = Files.writeString(scratch.resolve("words.tsv"), "functions\tphrases\n" + rows);
        List<ApiType> api = Shop.read(scratch);
        return SearchWords.read(file, api, new Index(api));
    }

    @Test
    void leadsFromPhrasesToTheReference() throws IOException {
        assertThat(SearchWords.json(read("CashDesk.pay\tcheck out, settle\n")))
                .contains(
                        "\"url\":\"reference/store/cash-desk/paying-in/#pay\"",
                        "Turns a <code>List&lt;T&gt;",
                        "[\"check out\",\"settle\"]");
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
