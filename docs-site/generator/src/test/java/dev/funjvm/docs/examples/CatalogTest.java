package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.kotlin.KotlinDeclaration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static Catalog catalog(Path scratch) throws IOException {
        KotlinSamples kotlin = new KotlinSamples(Stream.of("CashDesk.pay", "CashDesk.asFlow")
                .map(name -> new KotlinDeclaration("Desk", name, "", "", List.of("1 // => 1"), List.of()))
                .toList());
        return new Catalog(
                Shop.read(scratch), List.of(new Page("recipes/huge-file", "```java\n1; // => 1\n```")), kotlin);
    }

    @Test
    void aKotlinSampleNeedsItsPrefixOnlyWhereJavaHasTheName(@TempDir Path scratch) throws IOException {
        Catalog catalog = catalog(scratch);

        assertThat(List.of("CashDesk.pay", "kotlin/CashDesk.pay", "CashDesk.asFlow", "CashDesk.close"))
                .filteredOn(catalog::isKotlin)
                .containsExactly("kotlin/CashDesk.pay", "CashDesk.asFlow");
        assertThat(catalog.near("asflow")).startsWith("kotlin/CashDesk.asFlow");
    }

    @ParameterizedTest
    @CsvSource({
        "CashDesk.pya, CashDesk.pay",
        "cashdesk#pay, CashDesk.pay",
        "pay, CashDesk.pay",
        "hugefile, recipes/huge-file"
    })
    void suggestsTheNearestNameFirst(String wanted, String nearest, @TempDir Path scratch) throws IOException {
        Catalog catalog = catalog(scratch);

        assertThat(catalog.named(wanted)).isEmpty();
        assertThat(catalog.near(wanted)).first().isEqualTo(nearest);
        assertThat(catalog.named(nearest)).hasSize(1);
    }
}
