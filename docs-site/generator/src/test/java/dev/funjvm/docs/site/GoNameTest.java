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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoNameTest {
    @TempDir
    Path scratch;

    private List<GoName> read(String rows) throws IOException {
        Path file = Files.writeString(scratch.resolve("parity.tsv"), "package\tname\tjava\tnote\n" + rows);
        return GoName.read(file, new Index(Shop.read(scratch)));
    }

    @Test
    void resolvesMethodsTypesAndComponents() throws IOException {
        List<GoName> names =
                read("lo\tA\tshop.CashDesk#pay shop.CashDesk shop.CashDesk$Coin#cents\nlo\tB\t-\t`x == null`\n");

        assertThat(names.get(0).targets())
                .extracting(Symbol::name)
                .containsExactly("CashDesk.pay", "CashDesk", "CashDesk.Coin.cents");
        assertThat(names.get(1).targets()).isEmpty();
    }

    @Test
    void writesANameAsGoCodeDoes() throws IOException {
        assertThat(read("lo/it\tChunk\t-\tx\nstd\tPull\t-\tx\nstd\tmaps.All\t-\tx\nmo\tOption.Map\t-\tx\n"))
                .extracting(GoName::qualifiedName)
                .containsExactly("it.Chunk", "iter.Pull", "maps.All", "mo.Option.Map");
    }

    @Test
    void refusesEveryFaultyRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("lo\tA\tshop.CashDesk#steal\t\nlo\tB\t-\t\nlo\tC\t-\ta\tb\nhi\tD\t-\tx\n"))
                .withMessage("""
                        parity.tsv:2: shop.CashDesk#steal is not in the public API
                        parity.tsv:3: a row without a member needs a note with the Java idiom
                        parity.tsv:4: the row has 5 cells, but the header has 4
                        parity.tsv:5: GoPackage has no import path for hi""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"seq.first", "Call f(x)", "x -> x", "Map::keySet", "See zipAll", "`a` and `b", "n == 0"})
    void refusesCodeOutsideBackticks(String note) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("lo\tA\t-\t" + note + "\n"))
                .withMessageStartingWith("parity.tsv:2: code belongs between backticks");
    }

    @Test
    void showsTheCodeOfANoteAsText() {
        assertThat(Notes.html("Use `Seq.<T>empty()` & `$1`"))
                .isEqualTo("Use <code>Seq.&lt;T&gt;empty()</code> &amp; <code>$1</code>");
    }
}
