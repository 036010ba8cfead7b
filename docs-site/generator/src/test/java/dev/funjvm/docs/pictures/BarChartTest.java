package dev.funjvm.docs.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.pictures.BarChart.Bar;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarChartTest {
    @Test
    void drawsBarsInProportionWithTheFastestFirst() {
        String svg = BarChart.draw(List.of(new Bar("map & sum", "Stream<T>", 4), new Bar("map & sum", "funjvm", 1)));

        assertThat(svg)
                .containsSubsequence(
                        "map &amp; sum",
                        ">funjvm<",
                        "width=\"85\"",
                        "1.00×",
                        "Stream&lt;T&gt;",
                        "width=\"340\"",
                        "4.00×");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesARatioThatCannotBeDrawn(double ratio) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Bar("sum", "loop", ratio));
    }
}
