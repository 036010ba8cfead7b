package dev.funjvm.iter.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sums and products, held against {@link BigInteger}. */
class WideSumTest {
    private static final List<Long> EDGES = List.of(Long.MIN_VALUE, -1L, 0L, 1L, 2L, 1L << 62, Long.MAX_VALUE);

    /** Every list of four edge values. */
    private static Seq<Seq<Long>> terms() {
        Seq<List<Long>> pairs = Seq.from(EDGES).cartesianProduct(EDGES).map(List::of);
        return pairs.cartesianProduct(pairs)
                .map((front, back) -> Seq.from(front).concat(back));
    }

    private static String outcome(ThrowingSupplier<Long> arithmetic) {
        return Result.of(arithmetic).fold(failure -> failure.getClass().getName(), String::valueOf);
    }

    @ParameterizedTest
    @EnumSource
    void onlyAResultThatDoesNotFitThrows(CopyPolicy policy) {
        policy.during(() -> terms().forEach(terms -> {
            Seq<BigInteger> wide = terms.map(BigInteger::valueOf);
            LongSeq longs = terms.mapToLong(n -> n);

            assertThat(List.of(
                            outcome(longs::sum),
                            outcome(() -> longs.statistics().getSum()),
                            outcome(() -> terms.sumLong(n -> n)),
                            outcome(() -> longs.parallel(LongSeq::sum, Math::addExact)),
                            outcome(() -> terms.parallel(part -> part.sumLong(n -> n), Long::sum))))
                    .containsOnly(outcome(wide.fold(BigInteger.ZERO, BigInteger::add)::longValueExact));
            assertThat(outcome(() -> terms.productLong(n -> n)))
                    .isEqualTo(outcome(wide.fold(BigInteger.ONE, BigInteger::multiply)::longValueExact));
        }));
    }

    @Test
    void theFailureGivesTheTrueSum() {
        assertThatThrownBy(LongSeq.of(Long.MIN_VALUE, -1)::sum)
                .hasMessage("long overflow: the sum is -9223372036854775809");
    }

    @Test
    void aZeroEndsAProductHoweverLargeItHasGrown() {
        assertThat(Seq.repeat(Long.MAX_VALUE, 100_000).append(0L).productLong(n -> n))
                .isZero();
    }
}
