package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtremeByTerminalTest {
    private static <K extends Comparable<K>> void checkEveryPair(List<K> keys) {
        for (K one : keys) {
            for (K other : keys) {
                List<K> pair = List.of(one, other);
                int order = one.compareTo(other);
                assertThat(Seq.of(0, 1).minBy(pair::get)).as("%s", pair).isEqualTo(Option.some(order <= 0 ? 0 : 1));
                assertThat(Seq.of(0, 1).maxBy(pair::get)).as("%s", pair).isEqualTo(Option.some(order >= 0 ? 0 : 1));
            }
        }
    }

    @Test
    void keysAreOrderedAsTheyOrderThemselvesAndTheFirstOfEqualsCounts() {
        checkEveryPair(List.of(Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE));
        checkEveryPair(List.of(Long.MIN_VALUE, -1L, 0L, 1L, Long.MAX_VALUE));
        checkEveryPair(
                List.of(Double.NEGATIVE_INFINITY, -2.0, -1.0, -0.0, 0.0, 1.0, Double.POSITIVE_INFINITY, Double.NaN));
        checkEveryPair(List.of("a", "b"));
    }

    @Test
    @SuppressWarnings({"unchecked", "rawtypes"})
    void keysOfDifferentClassesAreRefused() {
        for (List<Object> keys : List.<List<Object>>of(List.of(1, 2L), List.of(1, "a"), List.of("a", 1.0))) {
            assertThatThrownBy(() -> Seq.from(keys).minBy(key -> (Comparable) key))
                    .isInstanceOf(ClassCastException.class);
        }
    }
}
