package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OptionTest {
    private static final Option<String> SOME = Option.some("k");
    private static final Option<String> NONE = Option.none();

    @Test
    void neverHoldsNull() {
        assertThat(SOME.<String>map(text -> null).map(String::length)).isEqualTo(NONE);
        assertThat(Option.ofNullable(null)).isEqualTo(NONE);
        assertThatNullPointerException().isThrownBy(() -> Option.some(null)).withMessageContaining("ofNullable");
        assertThatNullPointerException()
                .isThrownBy(() -> SOME.flatMap(text -> null))
                .withMessage("mapper returned null");
    }

    @Test
    void checksCallbacksOnTheCaseThatSkipsThem() {
        assertThatNullPointerException().isThrownBy(() -> NONE.map(null)).withMessage("mapper is null");
        assertThatNullPointerException().isThrownBy(() -> NONE.filter(null)).withMessage("predicate is null");
        assertThatNullPointerException().isThrownBy(() -> SOME.orElseGet(null)).withMessage("fallback is null");
    }

    @Test
    void someNeverAsksForAFallback() {
        assertThat(SOME.orElseGet(Never::get)).isEqualTo("k");
        assertThat(SOME.or(Never::get).peekNone(Never::get)).isSameAs(SOME);
        assertThat(SOME.<RuntimeException>orElseThrow(Never::get)).isEqualTo("k");
        assertThat(SOME.toResult(Never::get)).isEqualTo(Result.ok("k"));
        assertThat(SOME.toEither(Never::get)).isEqualTo(Either.right("k"));
    }

    @Test
    void noneSkipsEveryStep() {
        assertThat(NONE.peek(Never::apply)
                        .filter(Never::apply)
                        .map(Never::apply)
                        .flatMap(Never::apply))
                .isSameAs(NONE);
        assertThat(NONE.zip(SOME)).isEqualTo(NONE);
        assertThat(SOME.zip(NONE)).isEqualTo(NONE);
        assertThat(Option.from(NONE.toOptional())).isEqualTo(NONE);
    }

    @Test
    void lookUpsTellMissingFromNull() {
        assertThat(Option.fromList(List.of("a"), -1)).isEqualTo(NONE);
        assertThat(Option.fromMap(new ConcurrentHashMap<>(), "a")).isEqualTo(NONE);
        assertThatNullPointerException()
                .isThrownBy(() -> Option.fromMap(Collections.singletonMap("a", null), "a"))
                .withMessageContainingAll("key a", "ofNullable");
        assertThatNullPointerException()
                .isThrownBy(() -> Option.fromList(Arrays.asList("a", null), 1))
                .withMessageContainingAll("element 1", "ofNullable");
    }

    @Test
    void noneTakesTheFallback() {
        assertThat(NONE.orElse("fallback")).isEqualTo("fallback");
        assertThat(SOME.orElse("fallback")).isEqualTo("k");
    }

    @Test
    void peekNoneRunsOnceOnNone() {
        AtomicInteger runs = new AtomicInteger();
        assertThat(NONE.peekNone(runs::incrementAndGet)).isSameAs(NONE);
        assertThat(runs).hasValue(1);
    }

    @Test
    void someBecomesAPresentOptional() {
        assertThat(SOME.toOptional()).contains("k");
    }

    @Test
    void aListLookUpReachesFromTheFirstElementToTheLast() {
        List<String> list = List.of("k");
        assertThat(Option.fromList(list, 0)).isEqualTo(SOME);
        assertThat(Option.fromList(list, 1)).isEqualTo(NONE);
    }
}
