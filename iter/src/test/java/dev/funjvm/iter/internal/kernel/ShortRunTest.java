package dev.funjvm.iter.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract suite takes every operator through a short run. This adds its limits, and more kinds of collection. */
class ShortRunTest {
    private static List<Integer> numbers(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    private static List<Collection<Integer>> collectionsOf(List<Integer> numbers) {
        Map<Integer, Integer> map = numbers.stream().collect(Collectors.toMap(n -> n, n -> n));
        return List.of(
                new ArrayList<>(numbers),
                List.copyOf(numbers),
                Arrays.asList(numbers.toArray(Integer[]::new)),
                Collections.unmodifiableList(new ArrayList<>(numbers)),
                Collections.unmodifiableCollection(numbers),
                new ArrayDeque<>(numbers),
                new ConcurrentLinkedQueue<>(numbers),
                Set.copyOf(numbers),
                new HashSet<>(numbers),
                new LinkedHashSet<>(numbers),
                new TreeSet<>(numbers),
                new HashMap<>(map).values(),
                new LinkedHashMap<>(map).values(),
                new ConcurrentHashMap<>(map).keySet());
    }

    private static boolean isDriven(Seq<?> seq) {
        return seq.any(element -> StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("drive"))));
    }

    @Test
    void onlyALongRunOrAStepThatEndsItGetsADriver() {
        CopyPolicy.NEVER.during(() -> {
            assertThat(isDriven(Seq.from(numbers(128)).map(n -> n).flatMap(Set::of)))
                    .isFalse();
            assertThat(isDriven(Seq.from(numbers(129)))).isTrue();
            assertThat(isDriven(Seq.from(numbers(1)).flatMap(n -> Set.copyOf(numbers(129)))))
                    .isTrue();
            assertThat(isDriven(Seq.from(numbers(2)).take(1))).isTrue();
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 12, 13, 128, 129})
    void resultsDoNotDependOnTheSizeThatWasExpected(int size) {
        for (Collection<Integer> collection : collectionsOf(numbers(size))) {
            check(Seq.from(collection), List.copyOf(collection));
            check(
                    Seq.from(collection).filter(n -> n % 3 == 1),
                    collection.stream().filter(n -> n % 3 == 1).toList());
            check(Seq.of(0, 1).flatMap(n -> collection), twice(collection));
        }
    }

    private static List<Integer> twice(Collection<Integer> collection) {
        List<Integer> twice = new ArrayList<>(collection);
        twice.addAll(collection);
        return twice;
    }

    private static void check(Seq<Integer> seq, List<Integer> expected) {
        assertThat(seq.toList()).isEqualTo(expected);
        assertThat(List.copyOf(seq.toSet())).isEqualTo(List.copyOf(new LinkedHashSet<>(expected)));
        assertThat(seq.toMap(n -> n, n -> n, Integer::sum))
                .isEqualTo(expected.stream().collect(Collectors.toMap(n -> n, n -> n, Integer::sum)));
        assertThat(seq.joinToString(", ", "[", "]")).isEqualTo(expected.toString());
        assertThat(seq.firstOr(-1)).isEqualTo(expected.isEmpty() ? -1 : expected.get(0));
    }

    @Test
    void aCollectionsIteratorIsClosedHoweverTheRunEnds() {
        List<Scanner> opened = new ArrayList<>();
        Set<String> words = new AbstractSet<>() {
            @Override
            public Iterator<String> iterator() {
                opened.add(new Scanner("a b"));
                return opened.get(opened.size() - 1);
            }

            @Override
            public int size() {
                return 2;
            }
        };

        assertThat(Seq.from(words).toList()).containsExactly("a", "b");
        assertThat(Seq.of(0).flatMap(n -> words).firstOr("")).isEqualTo("a");
        assertThatThrownBy(() -> Seq.from(words).sumLong(Long::parseLong)).isInstanceOf(NumberFormatException.class);
        assertThat(opened)
                .hasSize(3)
                .allSatisfy(scanner -> assertThatThrownBy(scanner::hasNext).hasMessage("Scanner closed"));
    }
}
