package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SetsTest {
    @Test
    void intersectGivesEachValueOnceInTheOrderOfTheFirstArgument() {
        assertThat(Sets.intersect(List.of(4, 5), List.of(5, 5, 4, 4))).containsExactly(4, 5);
        assertThat(Sets.intersect(List.of(4, 4, 5, 5), List.of(4, 5))).containsExactly(4, 5);
    }

    @Test
    void containsAllStopsOnceItHasSeenThemAll() {
        assertThat(Sets.containsAll(Seq.iterate(0, n -> n + 1), List.of(7, 3))).isTrue();
    }

    @Test
    void comparisonsGrowLinearlyEvenWhenAllHashCodesCollide() {
        AtomicLong comparisons = new AtomicLong();
        int size = 4_000;
        List<Colliding> keys = Lists.times(size, id -> new Colliding(id, comparisons));
        List<Colliding> twice = Lists.concat(keys, Lists.times(size, id -> new Colliding(id, comparisons)));

        List<Colliding> distinct = Lists.distinct(twice);
        List<Colliding> common = Sets.intersect(twice, keys.subList(0, size / 2));

        assertThat(comparisons.get()).isLessThan(300L * size);
        assertThat(distinct).isEqualTo(keys);
        assertThat(common).isEqualTo(keys.subList(0, size / 2));
    }

    @Test
    void differenceKeepsEachRemainingValueOnce() {
        assertThat(Sets.difference(List.of(3, 2, 3, 1), List.of(2, 4))).containsExactly(3, 1);
    }

    private record Colliding(int id, AtomicLong comparisons) implements Comparable<Colliding> {
        @Override
        public int compareTo(Colliding other) {
            comparisons.incrementAndGet();
            return Integer.compare(id, other.id);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding that && compareTo(that) == 0;
        }

        @Override
        public int hashCode() {
            return 7;
        }
    }
}
