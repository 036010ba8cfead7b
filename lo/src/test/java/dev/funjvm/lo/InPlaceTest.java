package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class InPlaceTest {
    @Test
    @SuppressWarnings("JdkObsolete") // Indexed access to a linked list of this size would take minutes.
    void aLongLinkedListIsRewrittenInOnePass() {
        List<Integer> list = new LinkedList<>(Numbers.range(0, 400_000));
        InPlace.filterIndexed(list, (index, n) -> index % 2 == 0);
        InPlace.shuffle(list, new SplittableRandom(1));
        InPlace.sortBy(list, n -> -n);
        InPlace.reverse(list);
        InPlace.mapIndexed(list, (index, n) -> n - index);
        assertThat(list).isEqualTo(Numbers.range(0, 200_000));
    }

    @Test
    void aFailureLeavesTheListAsItWas() {
        List<Integer> list = Arrays.asList(2, 1, 0);
        assertThatThrownBy(() -> InPlace.map(list, n -> 6 / n)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> InPlace.filter(list, n -> n < 2)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(list).containsExactly(2, 1, 0);
    }

    @Test
    void anUnmodifiableListIsRefused() {
        assertThatThrownBy(() -> InPlace.reverse(List.of(1, 2))).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void filterAndMapChangeTheListItself() {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        InPlace.filter(list, n -> n != 2);
        assertThat(list).containsExactly(1, 3);
        InPlace.map(list, n -> n * 10);
        assertThat(list).containsExactly(10, 30);
    }

    @Test
    void shuffleWithoutAGeneratorReordersTheSameElements() {
        List<Integer> ordered = Numbers.range(0, 100);
        List<Integer> list = new ArrayList<>(ordered);
        InPlace.shuffle(list);
        assertThat(list).containsExactlyInAnyOrderElementsOf(ordered).isNotEqualTo(ordered);
    }
}
