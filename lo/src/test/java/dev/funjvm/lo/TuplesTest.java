package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import java.util.List;
import org.junit.jupiter.api.Test;

class TuplesTest {
    private final List<Integer> two = List.of(1, 2);

    @Test
    void zipStopsAtTheShortestAndUnzipUndoesIt() {
        Seq<String> endless = Seq.repeat("x");
        List<String> xs = List.of("x", "x");
        assertThat(Tuples.unzip4(Tuples.zip(endless, two, List.of(3, 4, 5), endless)))
                .isEqualTo(Tuple4.of(xs, two, List.of(3, 4), xs));
        assertThat(Tuples.unzip5(Tuples.zip(endless, List.of(3, 4, 5), List.of(6, 7, 8), endless, two)))
                .isEqualTo(Tuple5.of(xs, List.of(3, 4), List.of(6, 7), xs, two));
    }

    @Test
    void theLastInputOfAProductVariesFastest() {
        assertThat(Tuples.cartesianProduct(two, List.of("a"), List.of("b"), two))
                .containsExactly(
                        Tuple4.of(1, "a", "b", 1),
                        Tuple4.of(1, "a", "b", 2),
                        Tuple4.of(2, "a", "b", 1),
                        Tuple4.of(2, "a", "b", 2));
        assertThat(Tuples.cartesianProduct(List.of("a"), List.of("b"), List.of("c"), List.of("d"), two))
                .containsExactly(Tuple5.of("a", "b", "c", "d", 1), Tuple5.of("a", "b", "c", "d", 2));
    }

    @Test
    void anEmptyInputSparesTheCombinationsOfTheOthers() {
        List<Integer> many = Numbers.range(0, 10_000);
        assertThat(Tuples.cartesianProduct(many, many, many, many, List.of())).isEmpty();
    }
}
