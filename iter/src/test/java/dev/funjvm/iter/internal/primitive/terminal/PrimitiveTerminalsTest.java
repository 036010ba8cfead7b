package dev.funjvm.iter.internal.primitive.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrimitiveTerminalsTest {
    @ParameterizedTest
    @EnumSource
    void giveTheSameResultsOnSharedAndCopiedClasses(CopyPolicy policy) {
        policy.during(() -> {
            assertThat(IntSeq.of(Integer.MAX_VALUE, 1).sum()).isEqualTo(1L << 31);
            assertThat(IntSeq.range(-3, 0).fold(1, (a, b) -> a * b)).isEqualTo(-6);
            assertThat(LongSeq.of(2, 3).fold(1, (a, b) -> a * b)).isEqualTo(6);
            assertThat(IntSeq.of(2, 3).count()).isEqualTo(2);
            assertThat(LongSeq.iterate(1, n -> n * 2).take(4).toArray()).containsExactly(1, 2, 4, 8);
            assertThat(LongSeq.of(5, 6).zip(LongSeq.counter(1), (a, b) -> a * b).sum())
                    .isEqualTo(17);
            assertThat(LongSeq.counter(1).zip(LongSeq.of(5, 6), (a, b) -> a * b).count())
                    .isEqualTo(2);
            assertThat(DoubleSeq.of(-0.0, Double.NaN).toArray()).containsExactly(-0.0, Double.NaN);
            assertThat(DoubleSeq.of(8, 2).fold(32, (a, b) -> a / b)).isEqualTo(2);
        });
    }

    @Test
    void sumsRefuseToWrap() {
        LongSeq tooMuch = LongSeq.of(Long.MAX_VALUE, 1);
        assertThatThrownBy(tooMuch::sum).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(tooMuch::statistics).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aMeanIsExactWhereTheSumOverflowsOrADoubleWouldRound() {
        assertThat(LongSeq.of(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE)
                        .mean())
                .isEqualTo(Option.some(0x1p63));
        assertThat(LongSeq.of(Long.MIN_VALUE, Long.MIN_VALUE).mean()).isEqualTo(Option.some(-0x1p63));
        assertThat(LongSeq.of(Long.MAX_VALUE, 4, Long.MIN_VALUE).mean()).isEqualTo(Option.some(1.0));
    }

    @Test
    void searchesDrawNoMoreThanTheyNeedAndClose() {
        List<String> events = new ArrayList<>();
        IntSeq watched = Seq.of(1, 2, 3)
                .onFinish(() -> events.add("closed"))
                .mapToInt(n -> n)
                .peek(n -> events.add("" + n));

        assertThat(watched.first()).isEqualTo(Option.some(1));
        assertThat(watched.any(n -> n == 2)).isTrue();
        assertThat(watched.all(n -> n < 2)).isFalse();
        assertThat(watched.none(n -> n == 1)).isFalse();
        assertThat(String.join(" ", events)).isEqualTo("1 closed 1 2 closed 1 2 closed 1 closed");
    }

    @Test
    void statisticsMatchTheJdk() {
        assertThat(IntSeq.of().statistics()).hasToString(new IntSummaryStatistics().toString());
        assertThat(IntSeq.of(4, -1).statistics())
                .hasToString(IntStream.of(4, -1).summaryStatistics().toString());
    }

    @Test
    void ofCopiesItsArray() {
        long[] elements = {1, 2};
        LongSeq seq = LongSeq.of(elements);
        elements[0] = 9;
        assertThat(seq.sum()).isEqualTo(3);
    }
}
