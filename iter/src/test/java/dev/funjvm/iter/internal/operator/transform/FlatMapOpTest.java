package dev.funjvm.iter.internal.operator.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FlatMapOpTest {
    @Test
    void drawsFromAnInnerSequenceOnlyWhatIsNeeded() {
        AtomicInteger drawn = new AtomicInteger();
        Seq<Integer> seq =
                Seq.of(1).flatMap(n -> IntSeq.rangeClosed(1, 1000).boxed()).peek(n -> drawn.incrementAndGet());

        assertThat(seq.chunk(2).take(1).toList()).containsExactly(List.of(1, 2));
        assertThat(drawn.getAndSet(0)).isEqualTo(2);
        assertThat(seq.iterator().next()).isEqualTo(1);
        assertThat(drawn).hasValue(1);
    }

    @Test
    void forgetsAFinishedInnerSource() {
        List<WeakReference<int[]>> arrays = new ArrayList<>();
        Cursor<Integer> cursor = Seq.of(1, 2, 3)
                .flatMap(n -> {
                    int[] array = {n};
                    arrays.add(new WeakReference<>(array));
                    return IntSeq.from(array).boxed();
                })
                .pull();

        assertThat(List.of(cursor.next(), cursor.next(), cursor.next())).containsExactly(1, 2, 3);
        System.gc();
        assertThat(arrays.get(0).get()).isNull();
        assertThat(cursor.hasNext()).isFalse();
    }

    @Test
    void refusesANullInnerSequence() {
        assertThatNullPointerException()
                .isThrownBy(Seq.of(1).flatMap(n -> null)::count)
                .withMessage("mapper returned null");
    }
}
