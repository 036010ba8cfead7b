package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The promises that every helper makes, tried on each helper that takes an iterable. */
class CommonRulesTest {
    private static final List<Integer> INPUT = Arrays.asList(1, null, 2, 1, 3);
    private static final List<Integer> OTHER = List.of(1, 3);

    /** A helper applied to an input, with a callback that records its argument and answers it. */
    private interface Helper {
        Object run(Iterable<Integer> input, UnaryOperator<Integer> callback);
    }

    private static Map<String, Helper> helpers() {
        Map<String, Helper> all = new LinkedHashMap<>();
        all.put("copy", (in, f) -> Lists.copy(in));
        all.put("map", Lists::map);
        all.put("mapIndexed", (in, f) -> Lists.mapIndexed(in, (i, n) -> f.apply(n)));
        all.put("flatMap", (in, f) -> Lists.flatMap(in, n -> Arrays.asList(f.apply(n), n)));
        all.put("replace", (in, f) -> Lists.replace(in, null, 9));
        all.put("filter", (in, f) -> Lists.filter(in, isNull(f)));
        all.put("filterMap", (in, f) -> Lists.filterMap(in, n -> Option.ofNullable(f.apply(n))));
        all.put("filterNotNull", (in, f) -> Lists.filterNotNull(in));
        all.put("distinct", (in, f) -> Lists.distinct(in));
        all.put("distinctBy", Lists::distinctBy);
        all.put("dropByIndex", (in, f) -> Lists.dropByIndex(in, -1));
        all.put("samples", (in, f) -> Lists.samples(in, 3, new SplittableRandom(1)));
        all.put("take", (in, f) -> Lists.take(in, 2));
        all.put("drop", (in, f) -> Lists.drop(in, 1));
        all.put("takeWhile", (in, f) -> Lists.takeWhile(in, isNull(f).negate()));
        all.put("dropLastWhile", (in, f) -> Lists.dropLastWhile(in, isNull(f).negate()));
        all.put("slice", (in, f) -> Lists.slice(in, 1, 3));
        all.put("subset", (in, f) -> Lists.subset(in, -4, 2));
        all.put("trim", (in, f) -> Lists.trim(in, isNull(f).negate()));
        all.put("trimPrefix", (in, f) -> Lists.trimPrefix(in, List.of(1)));
        all.put("trimSuffix", (in, f) -> Lists.trimSuffix(in, List.of(3)));
        all.put("cut", (in, f) -> Lists.cut(in, List.of(2)));
        all.put("chunk", (in, f) -> Lists.chunk(in, 2));
        all.put("window", (in, f) -> Lists.window(in, 2));
        all.put("groupBy", Lists::groupBy);
        all.put("countBy", Lists::countBy);
        all.put("associateBy", Lists::associateBy);
        all.put("partition", (in, f) -> Lists.partition(in, isNull(f)));
        all.put("sortedBy", (in, f) -> Lists.sortedBy(in, n -> String.valueOf(f.apply(n))));
        all.put("interleaveAll", (in, f) -> Lists.interleaveAll(List.of(in, OTHER)));
        all.put("splice", (in, f) -> Lists.splice(in, -1, OTHER));
        all.put("first", (in, f) -> Find.first(in));
        all.put("last", (in, f) -> Find.last(in));
        all.put("nth", (in, f) -> Find.nth(in, 2));
        all.put("nth from the end", (in, f) -> Find.nth(in, -5));
        all.put("findWithIndex", (in, f) -> Find.findWithIndex(in, isNull(f)));
        all.put("indexOf", (in, f) -> Find.indexOf(in, null));
        all.put("uniquesBy", Find::uniquesBy);
        all.put("duplicatesBy", Find::duplicatesBy);
        all.put("minBy", (in, f) -> Find.minBy(in, n -> String.valueOf(f.apply(n))));
        all.put("isSortedBy", (in, f) -> Find.isSortedBy(in, n -> String.valueOf(f.apply(n))));
        all.put("isDistinctBy", Find::isDistinctBy);
        all.put("startsWith", (in, f) -> Find.startsWith(in, OTHER));
        all.put("intersect", (in, f) -> Sets.intersect(in, Arrays.asList(null, 1)));
        all.put("intersect with it", (in, f) -> Sets.intersect(OTHER, in));
        all.put("intersectBy", (in, f) -> Sets.intersectBy(in, List.of(), f));
        all.put("withoutBy", (in, f) -> Sets.withoutBy(in, OTHER, f));
        all.put("containsAll", (in, f) -> Sets.containsAll(in, List.of(2)));
        all.put("containsAny", (in, f) -> Sets.containsAny(in, OTHER));
        all.put("mode", (in, f) -> Numbers.mode(in));
        all.put("pick", (in, f) -> Maps.pick(Map.of(1, "a"), in));
        all.put("zip", (in, f) -> Tuples.zip(OTHER, OTHER, in, (a, b, n) -> f.apply(n)));
        all.put("zipLongest", (in, f) -> Tuples.zipLongest(OTHER, OTHER, in, 0, 0, 0));
        all.put("cartesianProduct", (in, f) -> Tuples.cartesianProduct(OTHER, in));
        return all;
    }

    private static Predicate<Integer> isNull(UnaryOperator<Integer> callback) {
        return n -> callback.apply(n) == null;
    }

    private static Stream<DynamicTest> forEachHelper(Consumer<Helper> check) {
        return helpers().entrySet().stream()
                .map(entry -> dynamicTest(entry.getKey(), () -> check.accept(entry.getValue())));
    }

    @TestFactory
    Stream<DynamicTest> anyKindOfInputGivesTheSameResult() {
        return forEachHelper(helper -> {
            Object expected = helper.run(INPUT, n -> n);
            assertThat(helper.run(Collections.unmodifiableCollection(INPUT), n -> n))
                    .isEqualTo(expected);
            assertThat(helper.run(Seq.once(INPUT.iterator()), n -> n)).isEqualTo(expected);
        });
    }

    @TestFactory
    Stream<DynamicTest> resultsAreUnmodifiableCopies() {
        return forEachHelper(helper -> {
            List<Integer> input = new ArrayList<>(INPUT);
            Object result = helper.run(input, n -> n);
            assertThat(input).isEqualTo(INPUT);
            input.set(0, 9);
            input.clear();
            assertThat(result).isEqualTo(helper.run(INPUT, n -> n));
            assertUnmodifiable(result);
        });
    }

    @TestFactory
    Stream<DynamicTest> aCallbackSeesEachElementAtMostOnce() {
        return forEachHelper(helper -> {
            List<Integer> seen = new ArrayList<>();
            helper.run(Arrays.asList(1, null, 2), n -> Functions.tap(n, seen::add));
            assertThat(seen).doesNotHaveDuplicates();
        });
    }

    @TestFactory
    Stream<DynamicTest> aSequenceIsClosedOnEveryExit() {
        return forEachHelper(helper -> {
            AtomicInteger open = new AtomicInteger();
            Seq<Integer> input = Seq.using(open::incrementAndGet, handle -> INPUT, handle -> open.decrementAndGet());
            helper.run(input, n -> n);
            assertThat(open).hasValue(0);

            RuntimeException failure = new IllegalStateException("from the callback");
            Throwable thrown = catchThrowable(() -> helper.run(input, n -> {
                throw failure;
            }));
            assertThat(thrown).isIn(null, failure);
            assertThat(open).hasValue(0);
        });
    }

    /** With empty inputs no callback runs, so only a check at the call can notice the null. */
    @TestFactory
    Stream<DynamicTest> aNullArgumentIsNamedAtTheCall() {
        return Stream.of(
                        Lists.class,
                        Find.class,
                        Sets.class,
                        Maps.class,
                        Numbers.class,
                        Tuples.class,
                        InPlace.class,
                        Strings.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .flatMap(method -> IntStream.range(0, method.getParameterCount())
                        .filter(i -> !method.getParameterTypes()[i].isPrimitive()
                                && method.getParameterTypes()[i] != Object.class)
                        .mapToObj(i -> dynamicTest(method + " argument " + i, () -> assertRefusesNull(method, i))));
    }

    private static void assertRefusesNull(Method method, int position) {
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(CommonRulesTest::sampleOf)
                .toArray();
        arguments[position] = null;
        assertThatThrownBy(() -> method.invoke(null, arguments), "%s argument %d", method, position)
                .cause()
                .as("%s argument %d", method, position)
                .isInstanceOf(NullPointerException.class)
                .hasMessageMatching("\\w+ is null");
    }

    private static Object sampleOf(Class<?> type) {
        return Stream.of(1, "a", new ArrayList<>(), Map.of(), Locale.ROOT, String.class, new int[0])
                .filter(sample -> type.isPrimitive() || type.isInstance(sample))
                .findFirst()
                .map(Object.class::cast)
                .orElseGet(() -> java.lang.reflect.Proxy.newProxyInstance(
                        CommonRulesTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
                            throw new AssertionError("called without any element");
                        }));
    }

    private static void assertUnmodifiable(Object result) {
        if (result instanceof Collection<?> collection) {
            assertThatThrownBy(() -> collection.add(null)).isInstanceOf(UnsupportedOperationException.class);
            collection.forEach(CommonRulesTest::assertUnmodifiable);
        } else if (result instanceof Map<?, ?> map) {
            assertThatThrownBy(map::clear).isInstanceOf(UnsupportedOperationException.class);
            map.values().forEach(CommonRulesTest::assertUnmodifiable);
        } else if (result instanceof Tuple2<?, ?> pair) {
            assertUnmodifiable(Collections.unmodifiableList(Arrays.asList(pair.first(), pair.second())));
        }
    }
}
