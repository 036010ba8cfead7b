package dev.funjvm.iter.internal.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BacklogTest {
    @Test
    void keepsItsOrderWhileTheRingWrapsGrowsAndShrinks() {
        Backlog<Integer> backlog = new Backlog<>();
        Queue<Integer> expected = new ArrayDeque<>();
        SplittableRandom random = new SplittableRandom(1);

        for (int step = 0; step < 200; step++) {
            if (expected.isEmpty() || random.nextInt(5) < 3) {
                assertThat(backlog.add(step)).isTrue();
                expected.add(step);
            } else if (random.nextBoolean()) {
                expected.add(step);
                assertThat(backlog.exchange(step)).isEqualTo(expected.remove());
            } else {
                assertThat(backlog.takeOldest()).isEqualTo(expected.remove());
            }
            assertThat(backlog.snapshot()).isEqualTo(List.copyOf(expected));
        }
    }
}
