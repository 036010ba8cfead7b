package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownSizeTest {
    private static List<Seq<?>> sizedFrom(Seq<Integer> seq) {
        return List.of(
                seq.map(n -> n).peek(n -> {}),
                seq.chunk(3),
                seq.take(4),
                seq.concat(seq),
                seq.zip(List.of(1, 2, 3), Integer::sum),
                seq.mapToInt(n -> n)
                        .map(n -> n)
                        .scan(0, Integer::sum)
                        .zip(IntSeq.of(1, 2, 3), Integer::sum)
                        .boxed(),
                seq.indexed()
                        .mapKeys(key -> key)
                        .mapValues(value -> value)
                        .peek((key, value) -> {})
                        .map((key, value) -> key));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 7})
    void aKnownSizeIsTheRealOne(int size) {
        Seq<Integer> range = IntSeq.range(0, size).boxed();
        List<Seq<Integer>> sources = List.of(
                range,
                Seq.of(range.toList().toArray(Integer[]::new)),
                Seq.from(range.into(new ArrayList<>())),
                Seq2.from(range.toMap(n -> n, n -> n)).keys());

        assertThat(Seq.from(sources).flatMap(KnownSizeTest::sizedFrom).toList())
                .allSatisfy(seq -> assertThat(seq.knownSize()).isEqualTo(Option.some(seq.count())));
    }

    @Test
    void aSizeThatTakesARunStaysUnknown() {
        List<Seq<Integer>> sources = List.of(
                Seq.of(1).filter(n -> true),
                Seq.produce(out -> out.emit(1)),
                Seq.using(() -> 1, List::of, unused -> {}),
                Seq.of(1).withLock(new ReentrantLock()));

        assertThat(Seq.from(sources)
                        .flatMap(KnownSizeTest::sizedFrom)
                        .map(Seq::knownSize)
                        .toSet())
                .containsExactly(Option.none());
    }

    @Test
    void aSizeBeyondALongIsUnknown() {
        Seq<Long> huge = LongSeq.range(0, Long.MAX_VALUE).boxed();

        assertThat(huge.knownSize()).isEqualTo(Option.some(Long.MAX_VALUE));
        assertThat(huge.append(0L).knownSize()).isEqualTo(Option.none());
        assertThat(LongSeq.rangeClosed(0, Long.MAX_VALUE).boxed().knownSize()).isEqualTo(Option.none());
    }
}
