package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindTest {
    @Test
    void oneComparatorServesBothExtremesAndTheFirstWinsATie() {
        List<String> words = List.of("bb", "a", "cc", "d");
        Comparator<String> byLength = Comparator.comparing(String::length);
        assertThat(Find.min(words, byLength)).isEqualTo(Option.some("a"));
        assertThat(Find.max(words, byLength)).isEqualTo(Option.some("bb"));
        assertThat(Find.maxWithIndex(words, byLength)).isEqualTo(Option.some(Tuple2.of(0, "bb")));
        assertThat(Find.min(List.of(), byLength).isNone()).isTrue();
        assertThat(Find.max(List.of(), byLength).isNone()).isTrue();
    }

    @Test
    void stringsAreOrderedByCompareTo() {
        assertThat(Find.min(List.of("\uFB01", "😀"))).isEqualTo(Option.some("😀"));
    }

    @Test
    void aNullThatIsFoundNamesTheWayOut() {
        List<String> onlyNull = Collections.singletonList(null);
        assertThatNullPointerException().isThrownBy(() -> Find.first(onlyNull)).withMessageContaining("firstOr");
        assertThatNullPointerException().isThrownBy(() -> Find.last(onlyNull)).withMessageContaining("lastOr");
        assertThatNullPointerException().isThrownBy(() -> Find.nth(onlyNull, 0)).withMessageContaining("nthOr");
        assertThatNullPointerException()
                .isThrownBy(() -> Find.find(onlyNull, x -> true))
                .withMessageContaining("findOr");
        assertThatNullPointerException().isThrownBy(() -> Find.sample(onlyNull)).withMessageContaining("samples");
        assertThat(Find.nthOr(onlyNull, -1, "fallback")).isNull();
    }

    @Test
    void anIndexOutOfRangeFindsNothing() {
        for (Iterable<Integer> numbers : List.<Iterable<Integer>>of(List.of(1, 2), Seq.of(1, 2))) {
            for (int index : new int[] {Integer.MIN_VALUE, -3, 2, Integer.MAX_VALUE}) {
                assertThat(Find.nth(numbers, index).isNone()).isTrue();
            }
        }
    }

    @Test
    void aSearchStopsAtItsAnswer() {
        Seq<Integer> naturals = Seq.iterate(0, n -> n + 1);
        assertThat(Find.findWithIndex(naturals, n -> n > 2)).isEqualTo(Option.some(Tuple2.of(3, 3)));
        assertThat(Find.nth(naturals, 4)).isEqualTo(Option.some(4));
        assertThat(Find.isDistinctBy(naturals, n -> n % 3)).isFalse();
    }
}
