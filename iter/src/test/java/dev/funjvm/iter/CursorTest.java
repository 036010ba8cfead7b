package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.IteratorFeature;
import com.google.common.collect.testing.IteratorTester;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@SuppressWarnings("CheckReturnValue") // A peek is made for the draw that it causes.
class CursorTest {
    private final AtomicInteger draws = new AtomicInteger();
    private final AtomicInteger closes = new AtomicInteger();
    private final Seq<String> letters = Seq.<String, String>using(
                    () -> "", resource -> Arrays.asList("a", null, "c", "d"), resource -> closes.incrementAndGet())
            .peek(letter -> draws.incrementAndGet());

    @Test
    void behavesAsAnIterator() {
        checkIterator(List.of(), Seq.of());
        checkIterator(Arrays.asList("a", null, "c", "d"), letters);
        checkIterator(List.of("a", "b", "c"), Seq.of("a", "b", "c").chunk(2).flatMap(chunk -> chunk));
        checkIterator(List.of("a", "b"), Seq.produce(out -> Seq.of("a", "b").forEachWhile(out::emit)));
    }

    private static void checkIterator(List<String> expected, Seq<String> seq) {
        List<Cursor<String>> opened = new ArrayList<>();
        new IteratorTester<String>(5, IteratorFeature.UNMODIFIABLE, expected, IteratorTester.KnownOrder.KNOWN_ORDER) {
            @Override
            protected Iterator<String> newTargetIterator() {
                opened.forEach(Cursor::close);
                opened.clear();
                opened.add(seq.pull());
                return opened.get(0);
            }
        }.test();
        opened.forEach(Cursor::close);
    }

    @Test
    void peekDrawsOnceAndKeepsTheElement() {
        try (Cursor<String> cursor = letters.pull()) {
            assertThat(List.of(cursor.peek(), cursor.peek(), cursor.next())).containsOnly("a");
            assertThat(draws).hasValue(1);
            assertThat(cursor.peek()).isNull();
            assertThat(cursor.take(9)).containsExactly(null, "c", "d");
            assertThatThrownBy(cursor::peek).isInstanceOf(NoSuchElementException.class);
        }
    }

    @Test
    void takeDrawsOnlyWhatItReturns() {
        try (Cursor<String> cursor = letters.pull()) {
            assertThat(cursor.take(0)).isEmpty();
            assertThat(draws).hasValue(0);
            assertThat(cursor.take(2)).containsExactly("a", null).isUnmodifiable();
            assertThat(draws).hasValue(2);
            assertThat(cursor.take(Integer.MAX_VALUE)).containsExactly("c", "d");
            assertThat(closes).hasValue(1);
            assertThatThrownBy(() -> cursor.take(-1)).hasMessage("count must be at least 0, but is -1");
        }
    }

    @Test
    void takeWhileLeavesTheElementThatFailed() {
        try (Cursor<String> cursor = letters.pull()) {
            assertThat(cursor.takeWhile(letter -> !"c".equals(letter))).containsExactly("a", null);
            assertThat(cursor.takeWhile(letter -> false)).isEmpty();
            assertThat(cursor.takeWhile(letter -> true)).containsExactly("c", "d");
            assertThatThrownBy(() -> cursor.takeWhile(null)).hasMessage("predicate is null");
        }
    }

    @Test
    void restStartsAtThePeekedElementAndClosesTheCursor() {
        Cursor<String> cursor = letters.pull();
        cursor.next();
        cursor.peek();
        Seq<String> rest = cursor.rest();

        assertThat(rest.take(2).toList()).containsExactly(null, "c");
        assertThat(closes).hasValue(1);
        assertThat(cursor.hasNext()).isFalse();
        assertThatIllegalStateException().isThrownBy(rest::toList);
    }

    @Test
    void pullsSeveralSequencesInLockStepAndClosesThemAll() {
        try (Cursor<List<String>> rows =
                Seq.zipAll(List.of(letters, letters.drop(2), letters)).pull()) {
            assertThat(rows.next()).containsExactly("a", "c", "a");
            assertThat(draws).hasValue(5);
        }
        assertThat(closes).hasValue(3);
    }

    @Test
    void closeDropsAPeekedElementAndIsIdempotent() {
        Cursor<String> cursor = letters.pull();
        cursor.peek();
        cursor.close();
        cursor.close();

        assertThat(cursor.hasNext()).isFalse();
        assertThat(closes).hasValue(1);
    }

    @Test
    void aProducersFailureArrivesOnceAndEndsTheRun() {
        RuntimeException failure = new IllegalStateException("broken");
        try (Cursor<String> cursor = Seq.<String>produce(out -> {
                    out.emit("a");
                    throw failure;
                })
                .pull()) {
            assertThat(cursor.next()).isEqualTo("a");
            assertThatThrownBy(cursor::next).isSameAs(failure);
            assertThat(cursor.hasNext()).isFalse();
        }
    }

    @Test
    void refusesToBeAdvancedFromItsOwnPipeline() {
        List<Cursor<String>> self = new ArrayList<>();
        self.add(letters.filter(letter -> self.get(0).hasNext()).pull());

        assertThatIllegalStateException().isThrownBy(self.get(0)::next).withMessageContaining("while it was advancing");
        assertThat(closes).hasValue(1);
    }
}
