package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class StreamRoundsTest {
    private final Object lock = new Object();

    /** Gives 1 to 5 under the lock, as a zip file gives its entries. */
    private Stream<Integer> locking() {
        Spliterator<Integer> numbers = List.of(1, 2, 3, 4, 5).spliterator();
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<Integer>(5, Spliterator.ORDERED) {
                    @Override
                    public boolean tryAdvance(Consumer<? super Integer> action) {
                        synchronized (lock) {
                            return numbers.tryAdvance(action);
                        }
                    }
                },
                false);
    }

    private static <T> Seq<T> kept(Stream<T> stream) {
        return Seq.fromStream(stream).mapConcurrent(1, Runnable::run, element -> element);
    }

    @Test
    void aConcurrentStepIsNeverCalledUnderTheStreamsLock() {
        List<UnaryOperator<Stream<Integer>>> steps = List.of(
                stream -> stream,
                stream -> stream.filter(n -> n % 2 == 1).map(n -> n == 3 ? null : n),
                stream -> stream.skip(1).limit(3),
                Stream::sorted,
                Stream::parallel);
        for (UnaryOperator<Stream<Integer>> step : steps) {
            Seq<Integer> seq = kept(step.apply(locking()))
                    .peek(n -> assertThat(Thread.holdsLock(lock)).isFalse());

            assertThat(seq.toList())
                    .isEqualTo(step.apply(locking()).sequential().toList());
        }
    }

    @Test
    void theStreamsFlatMapKeepsItsOrderAndMayBeEndless() {
        Stream<Integer> uneven =
                Stream.of(0, 1, 3, 0, 2, 1).flatMap(n -> Stream.of(7, 8, 9).limit(n));
        Stream<Integer> endless = Stream.of(1).flatMap(first -> Stream.iterate(first, n -> n + 1));

        assertThat(kept(uneven).toList()).containsExactly(7, 7, 8, 9, 7, 8, 7);
        assertThat(kept(endless).take(3).toList()).containsExactly(1, 2, 3);
    }

    @Test
    void theElementThatIsHeldComesBeforeALaterFailure() {
        List<Integer> seen = new ArrayList<>();
        Stream<Integer> failing = Stream.of(1).flatMap(n -> Stream.of("1", "x").map(Integer::valueOf));

        assertThatThrownBy(() -> kept(failing).forEach(seen::add)).isInstanceOf(NumberFormatException.class);
        assertThat(seen).containsExactly(1);
    }
}
