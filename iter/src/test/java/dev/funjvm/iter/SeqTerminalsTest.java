package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SeqTerminalsTest {
    private static final Seq<String> EMPTY = Seq.empty();
    private static final Seq<String> WITH_NULL = Seq.of("b", null, "a", "b", null);
    private static final Seq<Integer> NATURALS = Seq.iterate(0, n -> n + 1);

    @Test
    void collectionsKeepNullsAndTheOrderOfFirstAppearance() {
        assertThat(WITH_NULL.toSet()).hasToString("[b, null, a]");
        assertThat(WITH_NULL.groupBy(s -> s)).hasToString("{b=[b, b], null=[null, null], a=[a]}");
        assertThat(WITH_NULL.countBy(s -> s)).hasToString("{b=2, null=2, a=1}");
        assertThat(WITH_NULL.toMap(s -> s, s -> s, (x, y) -> x == null ? "merged" : null))
                .hasToString("{b=null, null=merged, a=a}");
        assertThat(WITH_NULL.partition(Objects::isNull)).hasToString("([null, null], [b, a, b])");
        assertThat(WITH_NULL.joinToString("")).isEqualTo("bnullabnull");
    }

    @Test
    void collectionsAreUnmodifiable() {
        Seq<String> letters = Seq.of("a", "b", "c");
        List<Collection<?>> results = List.of(
                letters.toSet(),
                letters.toMap(s -> s, s -> s).keySet(),
                letters.toSortedMap(s -> s, s -> s).keySet(),
                letters.countBy(s -> s).keySet(),
                letters.groupBy(s -> s).keySet(),
                letters.groupBy(s -> s).get("a"),
                letters.partition(s -> true).first(),
                letters.cut(List.of("b")).orElseThrow().second(),
                letters.window(2).firstOr(null),
                letters.runs().firstOr(null),
                letters.runs().lastOr(null),
                letters.permutations().firstOr(null));
        assertThat(results)
                .allSatisfy(
                        result -> assertThatThrownBy(result::clear).isInstanceOf(UnsupportedOperationException.class));
    }

    @Test
    void aKeyThatComesTwiceIsNamed() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Seq.of("a", "b").toMap(String::length, s -> null))
                .withMessageStartingWith("the key 1 comes twice");
        assertThatIllegalStateException()
                .isThrownBy(() -> Seq.of("a", "A").toSortedMap(String.CASE_INSENSITIVE_ORDER, s -> s, s -> s))
                .withMessageContaining("the values a and A");
    }

    @Test
    void anEmptySequenceHasNoAnswer() {
        assertThat(List.of(
                        EMPTY.last(),
                        EMPTY.nth(0),
                        EMPTY.reduce(String::concat),
                        EMPTY.min(),
                        EMPTY.maxBy(String::length),
                        EMPTY.minMax(Comparator.naturalOrder()),
                        EMPTY.mean(String::length),
                        EMPTY.indexOf("a"),
                        EMPTY.cut(List.of("a"))))
                .allMatch(Option::isNone);
        assertThatThrownBy(EMPTY::single).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void anEmptySequenceGivesTheNeutralValue() {
        assertThat(EMPTY.productLong(String::length)).isOne();
        assertThat(EMPTY.sumDouble(String::length)).isZero();
        assertThat(EMPTY.all(s -> false)).isTrue();
        assertThat(EMPTY.any(s -> true)).isFalse();
        assertThat(EMPTY.isSorted()).isTrue();
        assertThat(EMPTY.joinToString(",", "<", ">")).isEqualTo("<>");
    }

    @Test
    void aSearchThatLandsOnNullNamesTheWayOut() {
        assertThatNullPointerException().isThrownBy(WITH_NULL::last).withMessageContaining("lastOr");
        assertThatNullPointerException().isThrownBy(() -> WITH_NULL.nth(1)).withMessageContaining("firstOr");
        assertThatNullPointerException()
                .isThrownBy(() -> WITH_NULL.reduce((x, y) -> y))
                .withMessageContaining("fold");
        assertThatNullPointerException().isThrownBy(WITH_NULL::min).withMessageContaining("filterNotNull");
        assertThatNullPointerException()
                .isThrownBy(() -> WITH_NULL.minBy(Objects::nonNull))
                .withMessageContaining("filterNotNull");
        assertThat(WITH_NULL.lastOr("fallback")).isNull();
        assertThat(WITH_NULL.indexOf(null)).isEqualTo(Option.some(1L));
        assertThat(WITH_NULL.contains(null)).isTrue();
    }

    @Test
    void ofEqualExtremesTheFirstWins() {
        Seq<String> words = Seq.of("bb", "a", "cc", "d");
        Comparator<String> byLength = Comparator.comparing(String::length);
        assertThat(List.of(words.min(byLength), words.minBy(String::length))).containsOnly(Option.some("a"));
        assertThat(List.of(words.max(byLength), words.maxBy(String::length))).containsOnly(Option.some("bb"));
        assertThat(words.minMax(byLength)).isEqualTo(Option.some(Tuple2.of("a", "bb")));
    }

    @Test
    @SuppressWarnings("CheckReturnValue") // Only the draws count.
    void searchesDrawNoMoreThanTheAnswerNeeds() {
        assertThat(draws(Seq::isEmpty)).isEqualTo(1);
        assertThat(draws(numbers -> assertThatIllegalStateException().isThrownBy(numbers::single)))
                .isEqualTo(2);
        List<Consumer<Seq<Integer>>> decidedByTheThird = List.of(
                numbers -> numbers.nth(2),
                numbers -> numbers.find(n -> n == 2),
                numbers -> numbers.indexOf(2),
                numbers -> numbers.contains(2),
                numbers -> numbers.all(n -> n < 2),
                numbers -> numbers.startsWith(List.of(0, 1, 2)),
                numbers -> numbers.contentEquals(List.of(0, 1)),
                numbers -> numbers.map(n -> n % 2).isSorted(),
                numbers -> numbers.foldWhile(0, sum -> sum < 3, Integer::sum));
        assertThat(decidedByTheThird).map(SeqTerminalsTest::draws).containsOnly(3);
    }

    @Test
    void aMissingElementDiffersFromNull() {
        Seq<String> one = Seq.of("a");
        Seq<String> two = Seq.of("a", null);
        assertThat(one.contentEquals(two)).isFalse();
        assertThat(two.contentEquals(one)).isFalse();
        assertThat(two.contentEquals(two)).isTrue();
        assertThat(one.startsWith(two.toList())).isFalse();
        assertThat(one.endsWith(List.of("a", "a"))).isFalse();
        assertThat(one.endsWith(List.of())).isTrue();
    }

    @Test
    void aProductDoesNotWrap() {
        assertThatThrownBy(() -> Seq.repeat(2, 63).productLong(n -> n)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aKnownSizeIsExactAndNeedsNoRun() {
        List<UnaryOperator<Seq<Integer>>> operators = List.of(
                s -> s.drop(2),
                s -> s.takeLast(2),
                s -> s.scan(0, Integer::sum),
                s -> s.runningReduce(Integer::sum),
                s -> s.zipWithNext(Integer::sum),
                s -> s.top(2, Comparator.naturalOrder()),
                s -> s.mapIndexed((i, n) -> n),
                s -> s.mapConcurrent(1, n -> n),
                s -> s.slice(1, 3),
                Seq::sorted);
        for (int size = 0; size < 5; size++) {
            Seq<Integer> source = Seq.from(Collections.nCopies(size, 1));
            for (UnaryOperator<Seq<Integer>> operator : operators) {
                Seq<Integer> untouchable = source.peek(n -> {
                    throw new AssertionError("ran");
                });
                assertThat(operator.apply(untouchable).knownSize())
                        .isEqualTo(Option.some(operator.apply(source).count()));
                assertThat(operator.apply(source.filter(n -> true)).knownSize().isNone())
                        .isTrue();
            }
        }
    }

    @Test
    void aTestOfTheElementsGivesBothAnswers() {
        Seq<Integer> numbers = Seq.of(1, 2);
        assertThat(numbers.contains(2)).isTrue();
        assertThat(numbers.contains(3)).isFalse();
        assertThat(numbers.all(n -> n > 0)).isTrue();
        assertThat(numbers.all(n -> n > 1)).isFalse();
        assertThat(numbers.startsWith(List.of(1))).isTrue();
        assertThat(numbers.startsWith(List.of(2))).isFalse();
    }

    @Test
    void aSortedSequenceMayHaveTies() {
        assertThat(Seq.of(1, 1, 2).isSorted()).isTrue();
        assertThat(Seq.of(1, 2, 1).isSorted()).isFalse();
    }

    @Test
    void theFirstElementHasIndexZero() {
        assertThat(WITH_NULL.indexOfFirst("b"::equals)).isEqualTo(Option.some(0L));
    }

    @Test
    void sumsDoubles() {
        assertThat(Seq.of(1, 4).sumDouble(n -> n / 2.0)).isEqualTo(2.5);
    }

    @Test
    void aSliceMayBeEmpty() {
        assertThat(NATURALS.slice(2, 2).toList()).isEmpty();
    }

    @Test
    void printingDoesNotRunASequence() {
        assertThat(NATURALS.toString()).isEqualTo("Seq(...)");
    }

    private static int draws(Consumer<Seq<Integer>> terminal) {
        AtomicInteger draws = new AtomicInteger();
        terminal.accept(NATURALS.peek(n -> draws.incrementAndGet()));
        return draws.get();
    }

    @Test
    void toArrayMakesTheWantedTypeAndKeepsNulls() {
        assertThat(Seq.of("a", null).toArray(CharSequence[]::new))
                .isExactlyInstanceOf(CharSequence[].class)
                .containsExactly("a", null);
        assertThat(Seq.empty().toArray(String[]::new)).isEmpty();
        assertThatThrownBy(() -> Seq.of(1).toArray(String[]::new)).isInstanceOf(ArrayStoreException.class);
    }
}
