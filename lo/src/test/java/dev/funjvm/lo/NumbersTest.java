package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aNanDecidesWhereverItIs() {
        for (List<Double> numbers : List.of(List.of(Double.NaN, 1.0, 2.0), List.of(1.0, 2.0, Double.NaN))) {
            assertThat(Numbers.min(numbers).orElseThrow()).isNaN();
            assertThat(Numbers.max(numbers).orElseThrow()).isNaN();
        }
        assertThat(Numbers.clamp(Double.NaN, 0, 1)).isNaN();
    }

    @Test
    void theMeanNeitherOverflowsNorTruncates() {
        assertThat(Numbers.mean(List.of(Integer.MAX_VALUE, Integer.MAX_VALUE))).isEqualTo(Option.some(2147483647.0));
        assertThat(Numbers.mean(List.of(1, 2))).isEqualTo(Option.some(1.5));
        assertThat(Numbers.mean(List.of()).isNone()).isTrue();
    }

    @Test
    void wholeNumbersDoNotWrap() {
        List<Long> large = List.of(Long.MAX_VALUE, 2L);
        assertThatThrownBy(() -> Numbers.sumLong(large, n -> n)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Numbers.productLong(large, n -> n)).isInstanceOf(ArithmeticException.class);
        assertThat(Numbers.range(Integer.MAX_VALUE - 1, Integer.MAX_VALUE, 5)).containsExactly(Integer.MAX_VALUE - 1);
        assertThat(Numbers.range(Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE))
                .containsExactly(Long.MIN_VALUE, -1L, Long.MAX_VALUE - 1);
    }

    @Test
    void anEndlessRangeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Numbers.range(0, Double.POSITIVE_INFINITY, 1))
                .withMessage("toExclusive must be finite, but is Infinity");
    }

    @Test
    void clampRefusesAnEmptyInterval() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Numbers.clamp(5, 10, 0))
                .withMessage("min must be at most max, but min is 10 and max is 0");
        assertThatIllegalArgumentException().isThrownBy(() -> Numbers.clamp(5, Double.NaN, 9));
        assertThatIllegalArgumentException().isThrownBy(() -> Numbers.clamp("m", "z", "a"));
        assertThat(Numbers.clamp("z", "a", "m")).isEqualTo("m");
    }

    @Test
    void aLongRangeStepsPastTheIntsAndIsEmptyForAStepOfZero() {
        assertThat(Numbers.range(0L, 1L << 33, 1L << 32)).containsExactly(0L, 1L << 32);
        assertThat(Numbers.range(0L, 5L, 0L)).isEmpty();
    }

    @Test
    void clampAcceptsAnIntervalOfOneValue() {
        assertThat(Numbers.clamp(5.0, 2.0, 2.0)).isEqualTo(2.0);
        assertThat(Numbers.clamp("z", "b", "b")).isEqualTo("b");
    }

    @Test
    void clampKeepsAValueThatTiesWithABound() {
        assertThat(Numbers.clamp(new BigDecimal("1.0"), BigDecimal.ONE, BigDecimal.TEN))
                .hasToString("1.0");
        assertThat(Numbers.clamp(new BigDecimal("10.0"), BigDecimal.ONE, BigDecimal.TEN))
                .hasToString("10.0");
    }

    @Test
    void sumsAndMultipliesDoubles() {
        assertThat(Numbers.sumDouble(List.of(1, 3), n -> n / 2.0)).isEqualTo(2.0);
        assertThat(Numbers.productDouble(List.of(1, 3), n -> n / 2.0)).isEqualTo(0.75);
    }
}
