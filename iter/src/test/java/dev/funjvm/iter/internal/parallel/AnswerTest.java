package dev.funjvm.iter.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static final int SIZE = 20_000;

    /** Nearly every stretch overflows, and the total is 7. */
    private static final LongSeq TERMS =
            LongSeq.rangeClosed(-SIZE, SIZE).map(n -> n == 0 ? 7 : Long.signum(n) * Long.MAX_VALUE);

    @Test
    void stretchesMayOverflowFromAnySourceAndNoElementIsHandledTwice() {
        for (Seq<Long> source : List.of(TERMS.boxed(), Seq.once(TERMS.boxed().pull()))) {
            AtomicLong handled = new AtomicLong();
            Seq<Long> counted = source.peek(n -> handled.incrementAndGet());

            assertThat(counted.<Long>parallel(part -> part.sumLong(n -> n), Math::addExact))
                    .isEqualTo(7);
            assertThat(handled).hasValue(2 * SIZE + 1);
        }
    }

    @Test
    void theFunctionStillHasItsSay() {
        assertThat(TERMS.<BigInteger>parallel(
                        part -> BigInteger.valueOf(part.filter(n -> n != 0).sum())
                                .negate(),
                        BigInteger::add))
                .isEqualTo(-7);
    }

    @Test
    void aTotalThatDoesNotFitThrowsUnlessItIsCombinedWider() {
        LongSeq two = LongSeq.of(Long.MAX_VALUE, 1);

        assertThatThrownBy(() -> two.parallel(LongSeq::sum, Long::sum))
                .hasMessage("long overflow: the sum is 9223372036854775808");
        assertThat(two.<BigInteger>parallel(part -> BigInteger.valueOf(part.sum()), BigInteger::add))
                .isEqualTo(BigInteger.ONE.shiftLeft(63));
    }

    @Test
    void aStretchThatIsMoreThanSummedMustFit() {
        assertThatThrownBy(() -> TERMS.parallel(part -> Tuple2.of(part.sum(), part.count()), (a, b) -> a))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> TERMS.parallel(part -> part.take(2).sum(), Long::sum))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void otherArithmeticStillFails() {
        assertThatThrownBy(() -> LongSeq.range(0, SIZE).parallel(LongSeq::sum, (a, b) -> Math.floorDiv(a, 0L)))
                .hasMessage("/ by zero");
    }
}
