package dev.funjvm.iter.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CombiningTreeTest {
    @Test
    void theGroupingDoesNotDependOnTheOrderOfArrival() {
        List<Integer> arrivals = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            Collections.shuffle(arrivals, random);
            CombiningTree<String> tree = new CombiningTree<>((a, b) -> "(" + a + b + ")");
            arrivals.forEach(index -> tree.put(index, index.toString()));
            assertThat(tree.combined()).isEqualTo("((((01)(23))(45))6)");
        }
    }

    @Test
    void fewResultsWaitBehindASlowPart() {
        AtomicInteger combined = new AtomicInteger();
        CombiningTree<Integer> tree = new CombiningTree<>((a, b) -> combined.incrementAndGet());
        IntSeq.range(1, 1024).forEach(index -> tree.put(index, 0));
        assertThat(1023 - combined.get()).isEqualTo(10);
    }
}
