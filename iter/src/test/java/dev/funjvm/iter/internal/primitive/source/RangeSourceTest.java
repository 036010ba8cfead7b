package dev.funjvm.iter.internal.primitive.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RangeSourceTest {
    private static final long[] EDGES = {
        Long.MIN_VALUE, Long.MIN_VALUE + 1, -7, -1, 0, 1, 2, 6, Long.MAX_VALUE - 1, Long.MAX_VALUE
    };

    private static List<Long> model(long from, long to, long step, boolean closed) {
        return Stream.iterate(BigInteger.valueOf(from), n -> n.add(BigInteger.valueOf(step)))
                .takeWhile(n -> n.compareTo(BigInteger.valueOf(to)) * Long.signum(step) < (closed ? 1 : 0))
                .limit(20)
                .map(BigInteger::longValueExact)
                .toList();
    }

    @Test
    void agreesWithExactArithmeticAtEveryEdge() {
        for (long from : EDGES) {
            for (long to : EDGES) {
                for (long step : LongSeq.from(EDGES).filter(n -> n != 0).toArray()) {
                    Seq<Long> closed =
                            LongSeq.rangeClosed(from, to, step).take(20).boxed();
                    assertThat(LongSeq.range(from, to, step).take(20).boxed().toList())
                            .isEqualTo(model(from, to, step, false));
                    assertThat(closed.toList()).isEqualTo(model(from, to, step, true));
                    assertThat(closed.iterator()).toIterable().containsExactlyElementsOf(model(from, to, step, true));
                }
            }
        }
    }

    @Test
    void reachesTheLastInt() {
        assertThat(IntSeq.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).toArray())
                .containsExactly(Integer.MAX_VALUE - 1, Integer.MAX_VALUE);
    }

    @Test
    void refusesAStepThatGoesNowhere() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IntSeq.range(0, 1, 0))
                .withMessage("step must not be 0");
        assertThatIllegalArgumentException().isThrownBy(() -> LongSeq.rangeClosed(0, 1, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DoubleSeq.range(0, 1, Double.NaN))
                .withMessageContaining("step NaN");
    }

    @Test
    void aCounterTakesItsStep() {
        assertThat(IntSeq.counter(1, 5).take(3).toArray()).containsExactly(1, 6, 11);
        assertThat(LongSeq.counter(1, -5).take(3).toArray()).containsExactly(1, -4, -9);
    }

    @Test
    void doublesDoNotDrift() {
        assertThat(DoubleSeq.range(1, 0, -0.5).toArray()).containsExactly(1, 0.5);
        assertThat(DoubleSeq.range(0, 1, 0.1).count()).isEqualTo(10);
    }

    @Test
    void aCounterFailsOnlyWhenAskedToPassTheEnd() {
        assertThat(IntSeq.counter(Integer.MAX_VALUE).take(1).toArray()).containsExactly(Integer.MAX_VALUE);
        assertThatThrownBy(IntSeq.counter(Integer.MAX_VALUE).take(2)::count).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(LongSeq.counter(Long.MIN_VALUE, -1).take(2)::count).isInstanceOf(ArithmeticException.class);
    }
}
