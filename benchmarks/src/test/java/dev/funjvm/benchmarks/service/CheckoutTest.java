package dev.funjvm.benchmarks.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckoutTest {
    @Test
    void bothGiveTheRightReplies() {
        for (Checkout checkout : List.of(new FunjvmCheckout(new Shop()), new ArrowCheckout(new Shop()))) {
            assertThat(ShopKt.repliesOf(checkout))
                    .containsExactly(
                            "paid 1/1800",
                            "sorry: Rejected(mistakes=[BadEmail(text=ada), BadQuantity(text=two), BadQuantity(text=0)])",
                            "sorry: Rejected(mistakes=[BadEmail(text=ada), NoLines])",
                            "sorry: UnknownCustomer",
                            "sorry: SoldOut(article=pot)",
                            "sorry: PaymentFailed(reason=over the limit)");
        }
    }

    @Test
    void oursIsNoLonger() throws IOException {
        String ours = body("FunjvmCheckout");
        String arrows = body("ArrowCheckout");

        assertThat(ours.lines().count()).isLessThanOrEqualTo(arrows.lines().count());
        assertThat(ours.replaceAll("\\s", "").length())
                .isLessThanOrEqualTo(arrows.replaceAll("\\s", "").length());
    }

    private static String body(String name) throws IOException {
        String source = Files.readString(Path.of("src/main/kotlin/dev/funjvm/benchmarks/service", name + ".kt"));
        return source.substring(source.indexOf('{'));
    }
}
