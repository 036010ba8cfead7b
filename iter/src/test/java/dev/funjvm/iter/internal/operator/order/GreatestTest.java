package dev.funjvm.iter.internal.operator.order;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GreatestTest {
    private record Score(int id, int points) {}

    private static final Comparator<Score> BY_POINTS = Comparator.comparingInt(Score::points);

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 7, 400, Long.MAX_VALUE})
    void eachGroupGetsTheStartOfAStableSortInParallelToo(long count) {
        Random random = new Random(count);
        List<Score> scores = Seq.iterate(0, id -> id + 1)
                .take(3_000)
                .map(id -> new Score(id, random.nextInt(20)))
                .toList();
        Map<Integer, List<Score>> expected = Seq.of(0, 1, 2)
                .toMap(
                        group -> group,
                        group -> scores.stream()
                                .filter(score -> score.id() % 3 == group)
                                .sorted(BY_POINTS.reversed())
                                .limit(count)
                                .toList());
        var topOfEach = groupingBy((Score score) -> score.id() % 3, Seq.<Score>topCollector(count, BY_POINTS));

        assertThat(Seq.from(scores).collect(topOfEach)).isEqualTo(expected);
        assertThat(scores.parallelStream().collect(topOfEach)).isEqualTo(expected);
    }

    @Test
    void theRestIsNotHeld() {
        Greatest<Score> greatest = new Greatest<>(3, BY_POINTS);
        List<WeakReference<Score>> offered = new ArrayList<>();
        for (int points = 0; points < 1_000; points++) {
            offered.add(offer(greatest, points));
        }
        for (int round = 0; round < 10 && offered.size() > 6; round++) {
            System.gc();
            offered.removeIf(score -> score.get() == null);
        }
        assertThat(offered).hasSizeLessThanOrEqualTo(6);
        assertThat(greatest.ranked()).extracting(Score::points).containsExactly(999, 998, 997);
    }

    private static WeakReference<Score> offer(Greatest<Score> greatest, int points) {
        Score score = new Score(0, points);
        greatest.offer(score);
        return new WeakReference<>(score);
    }

    @Test
    void nullsAreElementsAndTheResultIsUnmodifiable() {
        Comparator<Integer> nullsLast = Comparator.nullsLast(Comparator.naturalOrder());
        List<Integer> top = Seq.of(1, null, 3, null, 2, null).collect(Seq.topCollector(2, nullsLast));
        assertThat(top).containsExactly(null, null).isUnmodifiable();
    }

    @Test
    void badArgumentsAreRefusedAtTheCall() {
        assertThatThrownBy(() -> Seq.topCollector(-1, BY_POINTS)).hasMessage("count must be at least 0, but is -1");
        assertThatThrownBy(() -> Seq.topCollector(1, null)).hasMessage("comparator is null");
    }
}
