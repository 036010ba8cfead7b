package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.examples.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherNameTest {
    @Test
    void readsTheNamesThatLeadEachCell(@TempDir Path scratch) throws IOException {
        Page page = new Page("names", """
                | funjvm | Bank | Till |
                | --- | --- | --- |
                | [`pay`][CashDesk.pay], [`close`][CashDesk.close] | `remit`, `shut()` | write a `Drawer` |
                | [`CashDesk`][] | `Counter.open` in a `try` | `Till`, `Register` |

                | Other | Bank |
                | --- | --- |
                | [`CashDesk`][] | `Vault` |
                """);

        assertThat(OtherName.read(List.of(page), new Index(Shop.read(scratch))))
                .extracting(other -> other.library() + " " + other.name() + " "
                        + other.target().name())
                .containsExactly(
                        "Bank remit CashDesk.pay",
                        "Bank shut CashDesk.close",
                        "Bank Counter.open CashDesk",
                        "Till Till CashDesk",
                        "Till Register CashDesk");
    }
}
