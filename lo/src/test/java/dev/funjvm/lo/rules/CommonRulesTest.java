package dev.funjvm.lo.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Strings;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises that every helper makes. A new helper is tried without being listed. */
class CommonRulesTest {
    private static final List<Token> DISTINCT = Arrays.asList(Token.of(1), Token.of(4), Token.of(3));
    private static final List<Token> REPEATS = Lists.map(List.of(1, 1, 4, 2, 1, 3, 1), Token::of);
    private static final List<Token> WITH_NULL = Arrays.asList(Token.of(1), null, Token.of(3), Token.of(0));

    private static final Set<String> RANDOM = Set.of("Lists.samples", "Lists.shuffled", "Find.sample");

    static List<Helper> helpers() {
        return Helper.all();
    }

    @Test
    void theHelpersAreFound() {
        assertThat(Lists.map(helpers(), Helper::name))
                .contains("Lists.map", "Maps.invert", "InPlace.reverse", "Predicates.oneOf");
    }

    @ParameterizedTest
    @MethodSource("helpers")
    @SuppressWarnings("JdkObsolete") // LinkedList is the list without random access.
    void anyKindOfInputGivesTheSameOutcome(Helper helper) {
        boolean random = RANDOM.contains(helper.name());
        if (random && !List.of(helper.method().getParameterTypes()).contains(RandomGenerator.class)) {
            return;
        }
        for (int position : Lists.filter(helper.inputs(), helper::takesAnyIterable)) {
            for (List<Token> tokens : List.of(DISTINCT, REPEATS, WITH_NULL, List.<Token>of())) {
                List<Object> elements =
                        new Call(helper, DISTINCT).elements(position, tokens).toList();
                List<Iterable<Object>> kinds = new ArrayList<>(
                        List.of(elements, new LinkedList<>(elements), Collections.unmodifiableCollection(elements)));
                // Sampling draws on its generator in another way when it cannot know the size.
                if (!random) {
                    kinds.add(Seq.once(elements.iterator()));
                }
                List<String> outcomes = Lists.map(
                        kinds,
                        kind -> Results.describe(
                                new Call(helper, DISTINCT).set(position, kind).outcome()));
                assertThat(outcomes).as("%s on %s", helper, tokens).containsOnly(outcomes.get(0));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void nullIsAnElementUnlessTheTypeRulesItOut(Helper helper) {
        boolean bounded =
                helper.method().toGenericString().matches(".*(<T extends java.lang.Comparable|java.lang.Number).*");
        Object outcome = new Call(helper, WITH_NULL).outcome();
        if (bounded || (helper.name().equals("Find.sample") && outcome instanceof Throwable)) {
            assertThat(outcome).as("%s", helper).isInstanceOf(NullPointerException.class);
        } else {
            assertThat(outcome).as("%s", helper).isNotInstanceOf(Throwable.class);
        }
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void resultsAreUnmodifiableCopies(Helper helper) {
        Call call = new Call(helper, DISTINCT);
        List<String> inputs =
                Lists.map(helper.inputs(), position -> call.get(position).toString());
        Object result = call.outcome();
        assertThat(result).as("%s", helper).isNotInstanceOf(Throwable.class);
        if (helper.method().getReturnType() == void.class) {
            return;
        }
        String before = Results.describe(result);
        assertThat(Lists.map(helper.inputs(), position -> call.get(position).toString()))
                .as("%s", helper)
                .isEqualTo(inputs);
        helper.inputs().forEach(position -> clear(call.get(position)));
        assertThat(Results.describe(result)).as("%s", helper).isEqualTo(before);
        Results.parts(result)
                .filter(part -> part instanceof Collection || part instanceof Map)
                .forEach(part -> assertThatThrownBy(() -> clear(part), "%s", helper)
                        .isInstanceOf(UnsupportedOperationException.class));
    }

    /** The JDK's sort, which may compare a pair twice, is left out. */
    @ParameterizedTest
    @MethodSource("helpers")
    void aCallbackIsNeverAskedTheSameTwice(Helper helper) {
        if (helper.name().equals("Lists.sorted")) {
            return;
        }
        List<Object> calls = new ArrayList<>();
        Call call = new Call(helper, DISTINCT).observedBy((position, given) -> calls.add(List.of(position, given)));
        Lists.drop(helper.inputs(), 1)
                .forEach(position -> call.input(position, List.of(Token.of(7), Token.of(8), Token.of(9))));
        call.outcome();
        assertThat(calls).as("%s", helper).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void aCallbacksExceptionReachesTheCallerAsItIs(Helper helper) {
        for (int failing : helper.callbacks()) {
            RuntimeException failure = new IllegalStateException("from the callback");
            AtomicInteger open = new AtomicInteger();
            for (Call call : List.of(new Call(helper, REPEATS), overResources(helper, open, Seq.from(REPEATS)))) {
                call.observedBy((position, given) -> {
                    if (position == failing) {
                        throw failure;
                    }
                });
                assertThat(call.outcome())
                        .as("%s, argument %d", helper, failing)
                        .isSameAs(failure);
            }
            assertThat(open).as("%s", helper).hasValue(0);
        }
    }

    @ParameterizedTest
    @MethodSource("helpers")
    void aSequenceIsClosedAndItsExceptionReachesTheCaller(Helper helper) {
        AtomicInteger open = new AtomicInteger();
        assertThat(overResources(helper, open, Seq.from(DISTINCT)).outcome())
                .as("%s", helper)
                .isNotInstanceOf(Throwable.class);
        if (helper.inputs().stream().anyMatch(helper::takesAnyIterable)) {
            RuntimeException failure = new IllegalStateException("from the source");
            assertThat(overResources(helper, open, Seq.failing(failure)).outcome())
                    .as("%s", helper)
                    .isSameAs(failure);
        }
        assertThat(open).as("%s", helper).hasValue(0);
    }

    static List<Method> functions() {
        Set<Class<?>> classes = Seq.from(helpers())
                .<Class<?>>map(helper -> helper.method().getDeclaringClass())
                .append(Strings.class)
                .toSet();
        return Lists.filter(Helper.functions(), method -> classes.contains(method.getDeclaringClass()));
    }

    /** With empty inputs no callback runs, so only a check at the call can notice the null. */
    @ParameterizedTest
    @MethodSource("functions")
    void aNullArgumentIsNamedAtTheCall(Method method) {
        for (int position = 0; position < method.getParameterCount(); position++) {
            Class<?> type = method.getParameterTypes()[position];
            if (!type.isPrimitive() && type != Object.class) {
                assertRefusesNull(method, position);
            }
        }
    }

    private static Call overResources(Helper helper, AtomicInteger open, Seq<Token> tokens) {
        Call call = new Call(helper, REPEATS);
        for (int position : Lists.filter(helper.inputs(), helper::takesAnyIterable)) {
            call.set(
                    position,
                    Seq.using(
                            open::incrementAndGet,
                            handle -> call.elements(position, tokens),
                            handle -> open.decrementAndGet()));
        }
        return call;
    }

    private static void clear(Object collection) {
        if (collection instanceof Map<?, ?> map) {
            map.clear();
        } else {
            ((Collection<?>) collection).clear();
        }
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
        return Stream.of(
                        1, "a", new ArrayList<>(), Map.of(), Locale.ROOT, String.class, new int[0], new Predicate<?>[0])
                .filter(sample -> type.isPrimitive() || type.isInstance(sample))
                .findFirst()
                .map(Object.class::cast)
                .orElseGet(() -> Proxy.newProxyInstance(
                        CommonRulesTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
                            throw new AssertionError("called without any element");
                        }));
    }
}
