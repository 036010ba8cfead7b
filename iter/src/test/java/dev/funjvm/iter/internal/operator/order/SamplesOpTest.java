package dev.funjvm.iter.internal.operator.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SamplesOpTest {
    @Test
    void everyOrderIsAsLikely() {
        assertEvenlySpread(Seq.of(1, 2, 3).shuffled(new SplittableRandom(1)), 6);
    }

    @Test
    void everyChoiceIsAsLikelyInEveryOrder() {
        assertEvenlySpread(Seq.of(1, 2, 3, 4).samples(2, new SplittableRandom(1)), 12);
    }

    private static void assertEvenlySpread(Seq<Integer> random, int outcomes) {
        Map<List<Integer>, Long> counts =
                Seq.generate(random::toList).take(1000L * outcomes).countBy(list -> list);
        assertThat(counts.values()).hasSize(outcomes).allMatch(count -> count > 880 && count < 1120);
    }
}
