package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    @ParameterizedTest
    @CsvSource({
        "CashDesk.pya, CashDesk.pay",
        "cashdesk#pay, CashDesk.pay",
        "pay, CashDesk.pay",
        "hugefile, recipes/huge-file"
    })
    void suggestsTheNearestNameFirst(String wanted, String nearest, @TempDir Path scratch) throws IOException {
        Catalog catalog =
                new Catalog(Shop.read(scratch), List.of(new Page("recipes/huge-file", "```java\n1; // => 1\n```")));

        assertThat(catalog.named(wanted)).isEmpty();
        assertThat(catalog.near(wanted)).first().isEqualTo(nearest);
        assertThat(catalog.named(nearest)).hasSize(1);
    }
}
