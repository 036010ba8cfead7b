package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    @Test
    void noPredicatesAllAgreeAndNoneDoes() {
        assertThat(Predicates.allOf().test("x")).isTrue();
        assertThat(Predicates.anyOf().test("x")).isFalse();
    }

    @Test
    void combiningStopsAtTheAnswer() {
        assertThat(Predicates.<String>allOf(Objects::nonNull, String::isEmpty).test(null))
                .isFalse();
        assertThat(Predicates.<String>anyOf(Objects::isNull, String::isEmpty).test(null))
                .isTrue();
    }

    @Test
    void aNullPredicateIsNamedAtOnce() {
        assertThatNullPointerException()
                .isThrownBy(() -> Predicates.anyOf(Objects::isNull, null))
                .withMessage("predicates[1] is null");
    }

    @Test
    void divisibilityIsExactForEveryKindOfNumber() {
        BigInteger huge = BigInteger.TWO.pow(64);
        List<Number> numbers = List.of(-3, 4L, 2.5, 6.0, Double.NaN, huge, new BigDecimal("9.0"));
        assertThat(Lists.filter(numbers, Predicates.even())).containsExactly(4L, 6.0, huge);
        assertThat(Lists.filter(numbers, Predicates.odd())).containsExactly(-3, new BigDecimal("9.0"));
        assertThat(Lists.filter(numbers, Predicates.divisibleBy(-3))).containsExactly(-3, 6.0, new BigDecimal("9.0"));
        assertThatIllegalArgumentException().isThrownBy(() -> Predicates.divisibleBy(0));
    }

    @Test
    void aComparisonExcludesItsBound() {
        List<Integer> numbers = List.of(1, 2, 3);
        assertThat(Lists.filter(numbers, Predicates.greaterThan(2))).containsExactly(3);
        assertThat(Lists.filter(numbers, Predicates.lessThan(2))).containsExactly(1);
    }
}
