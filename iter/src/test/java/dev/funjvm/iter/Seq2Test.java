package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class Seq2Test {
    private final List<String> log = new ArrayList<>();
    private final Seq2<String, Integer> pairs = Seq2.from(Seq.using(
                    () -> "", resource -> Seq2.of("b", 1, null, 2, "b", (Integer) null), resource -> log.add("closed")))
            .peek((key, value) -> log.add(key + value));

    @Test
    void readsAMapAfreshOnEachRun() {
        Map<String, Integer> map = new LinkedHashMap<>();
        Seq2<String, Integer> entries = Seq2.from(map);
        map.put("z", null);
        map.put(null, 2);

        for (CopyPolicy policy : List.of(CopyPolicy.NEVER, CopyPolicy.ALWAYS)) {
            policy.during(() -> {
                assertThat(entries.toList()).hasToString("[(z, null), (null, 2)]");
                assertThat(entries.pull().take(3)).hasToString("[(z, null), (null, 2)]");
            });
        }
        assertThatThrownBy(() -> entries.forEach((key, value) -> map.remove(key)))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void collectsNullsInOrderOfAppearance() {
        assertThat(pairs.toMap((earlier, later) -> later))
                .hasToString("{b=null, null=2}")
                .isUnmodifiable();
        assertThat(pairs.groupByKey()).hasToString("{b=[1, null], null=[2]}").isUnmodifiable();
        assertThat(pairs.groupByKey().get("b")).isUnmodifiable();
        assertThat(pairs.into(new LinkedHashMap<>(Map.of("a", 0)))).hasToString("{a=0, b=null, null=2}");
        assertThatIllegalStateException().isThrownBy(pairs::toMap).withMessageContaining("b");
    }

    @Test
    void unzipsInOneRun() {
        Tuple2<List<String>, List<Integer>> sides = pairs.unzip();

        assertThat(sides.first()).containsExactly("b", null, "b").isUnmodifiable();
        assertThat(sides.second()).containsExactly(1, 2, null);
        assertThatThrownBy(() -> sides.second().add(3)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(log).containsExactly("b1", "null2", "bnull", "closed");
    }

    @Test
    void searchesStopAtTheAnswerAndClose() {
        BiPredicate<String, Integer> hasNoKey = (key, value) -> key == null;
        List<BooleanSupplier> searches = List.of(
                () -> pairs.any(hasNoKey),
                () -> !pairs.none(hasNoKey),
                () -> !pairs.all(hasNoKey.negate()),
                () -> !pairs.forEachWhile(hasNoKey.negate()),
                () -> pairs.find(hasNoKey).equals(Option.some(Tuple2.of(null, 2))));

        for (BooleanSupplier search : searches) {
            log.clear();
            assertThat(search.getAsBoolean()).isTrue();
            assertThat(log).containsExactly("b1", "null2", "closed");
        }
    }

    @Test
    void answersForNoPairs() {
        Seq2<String, Integer> none = Seq2.empty();

        assertThat(List.of(none.isEmpty(), none.all((key, value) -> false), none.none((key, value) -> true)))
                .containsOnly(true);
        assertThat(List.of(none.first(), none.last())).containsOnly(Option.none());
        assertThat(none.fold("initial", (text, key, value) -> key)).isEqualTo("initial");
    }

    @Test
    void terminalsWorkOnCopiedClasses() {
        CopyPolicy.ALWAYS.during(() -> {
            assertThat(pairs.fold("", (text, key, value) -> text + key + value)).isEqualTo("b1null2bnull");
            assertThat(pairs.forEachWhile((key, value) -> value != null)).isFalse();
        });
    }

    @Test
    void bothFormsOfForEachCloseOnFailure() {
        assertThatThrownBy(() -> pairs.forEach((key, value) -> Integer.parseInt(key)))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> pairs.forEach(pair -> Integer.parseInt(pair.first())))
                .isInstanceOf(NumberFormatException.class);
        assertThat(log).containsExactly("b1", "closed", "b1", "closed");
    }

    @Test
    void longChainsOfConcatAreStackSafe() {
        Seq2<Integer, Integer> chain = Seq2.empty();
        for (int i = 0; i < 50_000; i++) {
            chain = Seq2.of(i, i).concat(chain).concat(Seq2.of(i, i));
        }
        assertThat(chain.count()).isEqualTo(100_000);
    }

    @Test
    void namesWhatIsNull() {
        assertThatThrownBy(() -> Seq2.from((Map<String, String>) null)).hasMessage("map is null");
        assertThatThrownBy(() -> Seq2.produce(null)).hasMessage("producer is null");
        assertThatThrownBy(() -> pairs.concat(null)).hasMessage("other is null");
        assertThatThrownBy(() -> pairs.flatMap(null)).hasMessage("mapper is null");
        assertThatThrownBy(() -> pairs.takeWhile(null)).hasMessage("predicate is null");
        assertThatThrownBy(() -> pairs.all(null)).hasMessage("predicate is null");
        assertThatThrownBy(() -> pairs.sortedByKey(null)).hasMessage("comparator is null");
        assertThatThrownBy(() -> pairs.into(null)).hasMessage("target is null");
        assertThat(log).isEmpty();

        assertThatThrownBy(pairs.mapEntries((key, value) -> null)::count).hasMessage("mapper returned null");
        assertThatThrownBy(pairs.flatMap((key, value) -> null)::count).hasMessage("mapper returned null");
        assertThatThrownBy(Seq2.from(Arrays.asList(Tuple2.of(1, 1), null))::count)
                .hasMessage("a pair is null");
    }

    @Test
    void collectsDistinctKeysWithoutAMerge() {
        assertThat(Seq2.of("b", 1, "a", 2).toMap()).hasToString("{b=1, a=2}");
    }

    @Test
    void anyIsFalseIfNoPairMatches() {
        assertThat(pairs.any((key, value) -> "z".equals(key))).isFalse();
    }

    @Test
    void printingDoesNotRunThePairs() {
        assertThat(pairs.toString()).isEqualTo("Seq2(...)");
        assertThat(log).isEmpty();
    }
}
