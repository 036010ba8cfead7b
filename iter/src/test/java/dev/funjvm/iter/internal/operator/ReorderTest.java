package dev.funjvm.iter.internal.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReorderTest {
    @Test
    void everyOrderIsAsLikely() {
        Seq<Integer> shuffled = Seq.of(1, 2, 3).shuffled(new SplittableRandom(1));
        assertThat(Seq.generate(shuffled::toList)
                        .take(6000)
                        .countBy(order -> order)
                        .values())
                .hasSize(6)
                .allMatch(count -> count > 900 && count < 1100);
    }
}
