package dev.funjvm.iter.internal.copying;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RouteTest {
    private static Seq<Integer> odd(Seq<Integer> numbers) {
        return numbers.filter(n -> n % 2 == 1);
    }

    /** Shapes that share a start or an end, and one with a relay, each for a stretch. */
    private static Seq<Integer> inner(int n) {
        Seq<Integer> source = Seq.of(n, n + 1, n + 2, n + 3, n + 4);
        return switch (n / 3 % 6) {
            case 0 -> odd(source);
            case 1 -> odd(source.map(m -> m * 3));
            case 2 -> source.filter(m -> m % 3 == 0);
            case 3 -> odd(source.take(2));
            case 4 -> odd(Seq.from(List.of(n)));
            default -> source;
        };
    }

    @Test
    void innerPipelinesThatChangeTheirShapeGiveTheSameElementsPushedAndPulled() {
        Seq<Integer> outer = Seq.iterate(0, n -> n + 1).take(200);
        List<Integer> expected = new ArrayList<>();
        outer.forEach(n -> expected.addAll(inner(n).toList()));

        CopyPolicy.ALWAYS.during(() -> {
            // The second round finds the routes that the first has made.
            for (int round = 0; round < 2; round++) {
                Seq<Integer> all = outer.flatMap(RouteTest::inner);
                assertThat(all.toList()).isEqualTo(expected);
                assertThat(Seq.once(all.iterator()).toList()).isEqualTo(expected);
            }
        });
    }

    @Test
    void eachInnerPipelineOfALongRunKeepsItsOwnCallback() {
        long[] factors = {1, 2, 3};
        CopyPolicy.WHEN_HOT.during(() -> assertThat(LongSeq.range(0, 300_000)
                        .flatMap(n -> LongSeq.from(factors).map(factor -> n * factor))
                        .sum())
                .isEqualTo(6 * LongStream.range(0, 300_000).sum()));
    }
}
