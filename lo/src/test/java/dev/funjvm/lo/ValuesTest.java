package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void coalesceSkipsOnlyNull() {
        assertThat(Values.coalesce(null, "", "a")).isEqualTo(Option.some(""));
        assertThat(Values.firstNonEmpty(null, Map.of(), Map.of(1, 2))).isEqualTo(Option.some(Map.of(1, 2)));
        assertThat(Values.firstNonEmpty("", null).isNone()).isTrue();
    }

    @Test
    void aPrimitiveTypeStandsForItsWrapper() {
        assertThat(Values.cast(1, int.class)).isEqualTo(Option.some(1));
        assertThat(Values.castOr(1L, int.class, 0)).isZero();
        assertThat(Values.cast(null, Object.class).isNone()).isTrue();
    }

    @Test
    void findCauseEndsOnACircularChain() {
        Exception inner = new IOException();
        Exception outer = new IllegalStateException(inner);
        inner.initCause(outer);
        assertThat(Values.findCause(outer, Exception.class)).isEqualTo(Option.some(outer));
        assertThat(Values.findCause(outer, Error.class).isNone()).isTrue();
    }

    @Test
    void threadsGetTheSameInternedInstance() {
        UnaryOperator<List<Integer>> intern = Values.interner();
        Set<List<Integer>> instances = Collections.newSetFromMap(new IdentityHashMap<>());
        instances.addAll(IntStream.range(0, 10_000)
                .parallel()
                .mapToObj(n -> intern.apply(List.of(n % 10)))
                .toList());
        assertThat(instances).hasSize(10);
    }

    @Test
    void anInternerKeepsNothingAlive() {
        UnaryOperator<List<Integer>> intern = Values.interner();
        WeakReference<List<Integer>> first = new WeakReference<>(intern.apply(List.of(1)));
        for (int attempt = 0; attempt < 20 && !first.refersTo(null); attempt++) {
            System.gc();
        }
        assertThat(first.get()).isNull();
        List<Integer> second = List.of(1);
        assertThat(intern.apply(second)).isSameAs(second);
    }

    @Test
    void validateFailsWithTheMessageOnlyIfTheCheckDoes() {
        assertThat(Values.validate(1, "not positive", n -> n > 0)).isEqualTo(Result.ok(1));
        assertThat(Values.validate(0, "not positive", n -> n > 0).error().orNull())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("not positive");
    }

    @Test
    void anInternerTellsApartValuesWithOneHashCode() {
        UnaryOperator<String> intern = Values.interner();
        assertThat(Lists.map(List.of("Aa", "BB"), intern)).containsExactly("Aa", "BB");
    }
}
