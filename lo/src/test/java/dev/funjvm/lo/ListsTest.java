package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.iter.Seq;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest {
    @Test
    void reorderingLeavesTheInputAlone() {
        List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3));
        assertThat(Lists.reversed(numbers)).containsExactly(3, 2, 1);
        assertThat(Lists.shuffled(numbers)).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(numbers).containsExactly(1, 2, 3);
        assertThat(Lists.reversed(List.of(1, 2))).containsExactly(2, 1);
    }

    @Test
    void dropByIndexIgnoresWhatIsOutOfRange() {
        List<String> letters = List.of("a", "b", "c", "d");
        int[] indexes = {-1, 3};
        assertThat(Lists.dropByIndex(letters, -50, 3)).containsExactly("a", "b", "c");
        assertThat(Lists.dropByIndex(letters, indexes)).containsExactly("a", "b", "c");
        assertThat(Lists.dropByIndex(List.of("a"), Integer.MIN_VALUE, Integer.MAX_VALUE))
                .containsExactly("a");
        assertThat(indexes).containsExactly(-1, 3);
    }

    @Test
    void positionsNeverOverflow() {
        List<Integer> numbers = List.of(5, 6, 7);
        assertThat(Lists.slice(numbers, -4, 2)).containsExactly(5, 6);
        assertThat(Lists.slice(numbers, 1, Integer.MAX_VALUE)).containsExactly(6, 7);
        assertThat(Lists.slice(numbers, 2, 1)).isEmpty();
        assertThat(Lists.subset(numbers, Integer.MIN_VALUE, Integer.MAX_VALUE)).isEqualTo(numbers);
        assertThat(Lists.subset(numbers, Integer.MAX_VALUE, Integer.MAX_VALUE)).isEmpty();
        assertThat(Lists.splice(numbers, Integer.MIN_VALUE, List.of(0))).containsExactly(0, 5, 6, 7);
        assertThat(Lists.splice(numbers, Integer.MAX_VALUE, List.of(0))).containsExactly(5, 6, 7, 0);
        assertThat(Lists.chunk(numbers, Integer.MAX_VALUE)).containsExactly(numbers);
        assertThat(Lists.takeLast(numbers, Integer.MAX_VALUE)).isEqualTo(numbers);
        assertThat(Lists.samples(numbers, Integer.MAX_VALUE)).containsExactlyInAnyOrder(5, 6, 7);
    }

    @Test
    void aBadSizeIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lists.chunk(List.of(), 0))
                .withMessage("size must be at least 1, but is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lists.samples(List.of(1), -1))
                .withMessage("count must be at least 0, but is -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lists.subset(List.of(1), 0, -2))
                .withMessage("length must be at least 0, but is -2");
    }

    @Test
    void directLoopsAgreeWithStreams() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            List<Integer> a = random.ints(random.nextInt(80), -40, 40).boxed().toList();
            List<Integer> b = random.ints(random.nextInt(80), -40, 40).boxed().toList();
            int size = random.nextInt(1, 9);
            assertThat(Lists.map(a, n -> "#" + n))
                    .isEqualTo(a.stream().map(n -> "#" + n).toList());
            assertThat(Lists.filter(a, n -> n > 0))
                    .isEqualTo(a.stream().filter(n -> n > 0).toList());
            assertThat(Lists.distinct(a)).isEqualTo(a.stream().distinct().toList());
            assertThat(Lists.chunk(a, size)).isEqualTo(Seq.from(a).chunk(size).toList());
            assertThat(Sets.intersect(a, b))
                    .isEqualTo(a.stream().filter(b::contains).distinct().toList());
            assertThat(Lists.groupBy(a, n -> n % size))
                    .isEqualTo(a.stream().collect(Collectors.groupingBy(n -> n % size)));
        }
    }

    @Test
    void groupByKeepsApartKeysWhoseHashCodesCollide() {
        List<Integer> numbers = Numbers.range(0, 200);
        Function<Integer, Long> colliding = n -> (n % 50) * 0x1_0000_0001L;
        assertThat(Lists.groupBy(numbers, colliding))
                .hasSize(50)
                .containsExactlyEntriesOf(Seq.from(numbers).groupBy(colliding));
    }

    @Test
    void mapAcceptsACollectionWhoseArrayHasANarrowerType() {
        Collection<String> narrow = new ArrayList<>(List.of("a")) {
            private static final long serialVersionUID = 1;

            @Override
            public Object[] toArray() {
                return toArray(new String[0]);
            }
        };
        assertThat(Lists.map(narrow, String::length)).containsExactly(1);
    }

    @Test
    void everySampleIsAboutAsLikely() {
        SplittableRandom random = new SplittableRandom(2);
        Map<List<Integer>, Long> counts =
                Lists.countBy(Lists.times(6_000, i -> Lists.samples(List.of(1, 2, 3), 2, random)), pair -> pair);
        assertThat(counts.values())
                .hasSize(6)
                .allSatisfy(count -> assertThat(count).isBetween(880L, 1_120L));
    }

    @Test
    void aSeedPicksTheSameSamplesFromAnyCollection() {
        List<Integer> numbers = Numbers.range(0, 1000);
        for (int seed = 0; seed < 200; seed++) {
            assertThat(Lists.samples(numbers, 30, new SplittableRandom(seed)))
                    .isEqualTo(Lists.samples(Sets.toSet(numbers), 30, new SplittableRandom(seed)));
        }
    }

    /** As a copy-on-write list looks when another thread changes it right after its size was read. */
    @ParameterizedTest
    @ValueSource(ints = {50, 100_000})
    void aListWhoseSizeIsStaleIsReadAsItIs(int staleSize) {
        List<Integer> list = new CopyOnWriteArrayList<>(Numbers.range(0, 100)) {
            private static final long serialVersionUID = 1;

            @Override
            public int size() {
                return staleSize;
            }
        };
        assertThat(Lists.takeLast(list, 2)).containsExactly(98, 99);
        assertThat(Lists.drop(list, 98)).containsExactly(98, 99);
        assertThat(Lists.drop(list, 200)).isEmpty();
        assertThat(Find.lastIndexOf(list, 99).orElseThrow()).isEqualTo(99);
        assertThat(Lists.samples(list, 5, new SplittableRandom(1))).hasSize(5).doesNotHaveDuplicates();
    }

    @Test
    void aHugeRepeatTakesNoMemory() {
        assertThat(Lists.repeat("a", Integer.MAX_VALUE).get(Integer.MAX_VALUE - 1))
                .isEqualTo("a");
    }

    @Test
    void resultsCanBeSerialized() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Lists.groupBy(List.of("a", "b"), String::length));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject()).isEqualTo(Map.of(1, List.of("a", "b")));
        }
    }

    @Test
    void filtersByTypeAndByNullness() {
        List<Object> mixed = Arrays.asList("a", null, 1, "b");
        assertThat(Lists.filterIsInstance(mixed, String.class)).containsExactly("a", "b");
        assertThat(Lists.filterNotNull(mixed)).containsExactly("a", 1, "b");
    }

    @Test
    void sortsNaturallyOrByAComparator() {
        List<Integer> numbers = List.of(2, 3, 1);
        assertThat(Lists.sorted(numbers)).containsExactly(1, 2, 3);
        assertThat(Lists.sorted(numbers, Comparator.reverseOrder())).containsExactly(3, 2, 1);
    }
}
