package dev.funjvm.lo.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every helper does only the work, and holds only the elements, that its job needs. All is counted, nothing timed. */
class CostTest {
    private static final int SIZE = 1024;
    private static final int FEW = 8;

    /** A hash look-up or two for each element. */
    private static final int LINEAR = 6;

    private static final int SORTING = 10;

    /** These can answer from a few places in a list, when its elements are all equal. */
    private static final Set<String> READ_FEW = Set.of(
            "Find.first",
            "Find.firstOr",
            "Find.last",
            "Find.lastOr",
            "Find.nth",
            "Find.nthOr",
            "Find.sample",
            "Find.find",
            "Find.findOr",
            "Find.findWithIndex",
            "Find.findLastWithIndex",
            "Find.indexOf",
            "Find.lastIndexOf",
            "Find.contains",
            "Find.any",
            "Find.none",
            "Find.startsWith",
            "Find.endsWith",
            "Find.isDistinct",
            "Find.isDistinctBy",
            "Lists.take",
            "Lists.takeLast",
            "Lists.slice",
            "Lists.subset",
            "Lists.samples",
            "Sets.containsAll",
            "Sets.containsAny",
            "Tuples.zip");

    /** Helpers, or their inputs by position, that must be held although the result does not show them. */
    private static final Map<String, String> HOLD_ALL = Map.ofEntries(
            Map.entry("Tuples.cartesianProduct", "goes through its inputs again and again"),
            Map.entry("Lists.foldRight 0", "starts from the end"),
            Map.entry("Lists.dropLastWhile 0", "keeps the run if an element that fails follows it"),
            Map.entry("Lists.trimSuffix 0", "keeps the repeats if another element follows them"),
            Map.entry("Lists.trimSuffix 1", "is a pattern"),
            Map.entry("Lists.trimPrefix 1", "is a pattern"),
            Map.entry("Lists.removePrefix 1", "is a pattern"),
            Map.entry("Lists.removeSuffix 1", "is a pattern"),
            Map.entry("Lists.cut 1", "is a pattern"),
            Map.entry("Find.startsWith 1", "is a pattern"),
            Map.entry("Find.endsWith 1", "is a pattern"));

    private final AtomicLong comparisons = new AtomicLong();
    private final AtomicLong reads = new AtomicLong();

    static List<Helper> helpers() {
        return Helper.all();
    }

    @Test
    void theTablesNameOnlyHelpers() {
        List<String> names = Lists.map(helpers(), Helper::name);
        assertThat(names)
                .containsAll(READ_FEW)
                .containsAll(Lists.map(HOLD_ALL.keySet(), key -> key.replaceFirst(" .*", "")));
    }

    /** The last two shapes are a pattern's worst cases: many near matches. */
    @ParameterizedTest
    @MethodSource("helpers")
    void comparisonsAndCallbacksGrowLinearly(Helper helper) {
        List<IntUnaryOperator> shapes = List.of(
                i -> i, i -> i * 389 % SIZE, i -> 1, i -> i == SIZE - 1 ? 0 : 1, i -> i == SIZE * 3 / 4 ? 0 : 1);
        int each = helper.name().matches(".*\\.sort.*") ? SORTING : LINEAR;
        for (IntUnaryOperator shape : shapes) {
            List<Token> tokens = tokens(shape);
            AtomicLong callbacks = new AtomicLong();
            Call call = new Call(helper, tokens).observedBy((position, given) -> callbacks.incrementAndGet());
            int otherSize = helper.name().equals("Tuples.cartesianProduct") ? 1 : SIZE / 2;
            Lists.drop(helper.inputs(), 1).forEach(position -> call.input(position, Lists.takeLast(tokens, otherSize)));
            comparisons.set(0);
            call.outcome();
            assertThat(comparisons.get()).as("comparisons of %s", helper).isLessThanOrEqualTo((long) each * SIZE);
            int callsForEach = each == SORTING
                    ? SORTING
                    : Math.max(helper.callbacks().size(), helper.inputs().size());
            assertThat(callbacks.get()).as("callbacks of %s", helper).isLessThanOrEqualTo((long) callsForEach * SIZE);
        }
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void anInputIsReadOnceAndOnlyAsFarAsNeeded(Helper helper) {
        for (int position : Lists.filter(helper.inputs(), helper::takesAnyIterable)) {
            Call call = new Call(helper, List.of(Token.of(1)));
            call.set(position, counted(call.elements(position, tokens(i -> 1)).toList()));
            reads.set(0);
            call.outcome();
            long most = position == 0 && READ_FEW.contains(helper.name()) ? FEW : SIZE + FEW;
            assertThat(reads.get())
                    .as("reads of %s, argument %d", helper, position)
                    .isLessThanOrEqualTo(most);
        }
    }

    @Test
    void aPageOfAListCostsOnlyItsOwnElements() {
        List<Token> list = counted(tokens(i -> i));
        assertThat(Lists.slice(list, 1000, 1002)).hasToString("[#1000, #1001]");
        assertThat(Lists.subset(list, 1000, 2)).hasToString("[#1000, #1001]");
        assertThat(Lists.drop(list, 1022)).hasToString("[#1022, #1023]");
        assertThat(reads).hasValue(6);
    }

    @Test
    void trimmingTestsOnlyTheEnds() {
        List<Integer> tested = new ArrayList<>();
        List<Integer> numbers = List.of(0, 1, 2, 3, 0);
        var unused = Lists.trim(numbers, n -> tested.add(n) && n == 0);
        var unusedToo = Lists.dropLastWhile(numbers, n -> tested.add(n) && n == 0);
        assertThat(tested).containsExactly(0, 1, 0, 3, 0, 3);
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void ofALazyInputOnlyTheResultIsHeld(Helper helper) {
        for (int position : Lists.filter(helper.inputs(), helper::takesAnyIterable)) {
            if (HOLD_ALL.containsKey(helper.name()) || HOLD_ALL.containsKey(helper.name() + " " + position)) {
                continue;
            }
            List<WeakReference<Token>> drawn = new ArrayList<>();
            Seq<Token> lazy =
                    Seq.generate(() -> Token.of(1)).take(100).peek(token -> drawn.add(new WeakReference<>(token)));
            Call call = new Call(helper, List.of(Token.of(1)));
            // A first run finds what the result shows, which spares the collector's time where that is everything.
            long shown = distinctTokensIn(
                    call.set(position, call.elements(position, lazy)).outcome());
            if (drawn.size() <= shown + FEW) {
                continue;
            }
            drawn.clear();
            AtomicLong held = new AtomicLong();
            Seq<Token> watched = lazy.concat(Seq.defer(() -> {
                System.gc();
                held.set(Lists.count(drawn, reference -> reference.get() != null));
                return List.of();
            }));
            call.set(position, call.elements(position, watched)).outcome();
            assertThat(held.get())
                    .as("held by %s, argument %d", helper, position)
                    .isLessThanOrEqualTo(shown + FEW);
        }
    }

    private static long distinctTokensIn(Object result) {
        Set<Token> tokens = Collections.newSetFromMap(new IdentityHashMap<>());
        return Results.parts(result).filterIsInstance(Token.class).into(tokens).size();
    }

    private List<Token> tokens(IntUnaryOperator shape) {
        return Lists.times(SIZE, i -> new Token(shape.applyAsInt(i), comparisons));
    }

    private <T> List<T> counted(List<T> elements) {
        class Counted extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                reads.incrementAndGet();
                return elements.get(index);
            }

            @Override
            public int size() {
                return elements.size();
            }
        }
        return new Counted();
    }
}
