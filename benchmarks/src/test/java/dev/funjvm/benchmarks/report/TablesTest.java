package dev.funjvm.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    private final Times times = new Times();

    private void add(String workload, String library, double... starts) {
        for (double nanos : starts) {
            times.addAll(List.of(Times.line(workload, library, nanos)));
        }
    }

    @Test
    void aRowGivesEachPeersMedianOverOurs() {
        add("sum; size 10", "funjvm", 3000, 1500, 2000);
        add("sum; size 10", "Stream", 4000, 4000, 90_000);
        add("sum; size 10", "loop", 1500, 1500, 1500);
        add("zip", "funjvm", 10, 10, 10);
        add("zip", "Stream", 180, 180, 180);

        assertThat(RatioTable.of(times)).isEqualTo("""
                | Workload | funjvm | Stream | loop | Slowest ÷ fastest start |
                | --- | ---: | ---: | ---: | ---: |
                | `sum`; size 10 | 2 µs | 2.00 | 0.75 | 2.00 |
                | `zip` | 10 ns | 18 | – | 1.00 |
                | Geometric mean |  | 6.00 | 0.75 | 1.41 |
                """);
    }

    @Test
    void theOperatorsWorstCasesAreThoseFarFromTheLoopAndCloseToStream() {
        add("map", "funjvm", 100);
        add("map", "loop", 100);
        add("map", "Stream", 800);
        add("zip of three", "funjvm", 400);
        add("zip of three", "loop", 100);
        add("zip of three", "Stream", 200);

        assertThat(new OperatorTables(times).markdown().lines())
                .containsSubsequence(
                        "| funjvm ÷ loop | 2 | 2.00 | 1.00 | 1.00 | 2.50 | 4.00 | 4.00 |",
                        "| Stream ÷ funjvm | 2 | 2.00 | 8.00 | 8.00 | 4.25 | 0.50 | 0.50 |",
                        "- Worst, funjvm ÷ loop: `zip` of three 4.00, `map` 1.00.",
                        "- Worst, Stream ÷ funjvm: `zip` of three 0.50, `map` 8.00.",
                        "| `zip` of three | 400 ns | 4.00 | 0.50 |");
    }

    @ParameterizedTest
    @CsvSource({"33.04,33 ns", "999.6,1 µs", "27340,27.3 µs", "9.816e6,9.82 ms", "1.5e12,1500 s"})
    void aTimeHasThreeDigitsAndAUnit(double nanos, String expected) {
        assertThat(Markdown.time(Option.some(nanos))).isEqualTo(expected);
    }
}
