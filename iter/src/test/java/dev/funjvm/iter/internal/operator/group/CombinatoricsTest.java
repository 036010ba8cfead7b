package dev.funjvm.iter.internal.operator.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.List;
import org.junit.jupiter.api.Test;

class CombinatoricsTest {
    private static final Seq<String> LETTERS = Seq.of("a", "b", "c", "d", "e");

    @Test
    void combinationsComeOnceEachInOrder() {
        int[] binomials = {1, 5, 10, 10, 5, 1, 0};
        for (int size = 0; size < binomials.length; size++) {
            assertThat(words(LETTERS.combinations(size)))
                    .hasSize(binomials[size])
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(LETTERS.combinations(size).all(picked -> Seq.from(picked).isSorted()))
                    .isTrue();
        }
        assertThat(LETTERS.combinations(Integer.MAX_VALUE).toList()).isEmpty();
    }

    @Test
    void permutationsComeOnceEachInOrder() {
        assertThat(words(LETTERS.permutations())).hasSize(120).isSorted().doesNotHaveDuplicates();
        assertThat(LETTERS.permutations().all(order -> Seq.from(order).sorted().contentEquals(LETTERS)))
                .isTrue();
        assertThat(Seq.empty().permutations().toList()).containsExactly(List.of());
    }

    private static List<String> words(Seq<List<String>> picks) {
        return picks.map(letters -> String.join("", letters)).toList();
    }
}
