package dev.funjvm.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SuiteTest {
    @Test
    void aRowGivesEachPeersTimeOverOurs() {
        Map<String, Double> nanos = new TreeMap<>(Map.of("funjvm", 2000.0, "Stream", 9000.0, "loop", 1500.0));
        assertThat(Suite.row("sum", nanos)).isEqualToIgnoringWhitespace("sum 2,000 ns Stream 4.50 loop 0.75");
    }
}
