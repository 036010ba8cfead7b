package dev.funjvm.iter.internal.operator.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class MemoizeOpTest {
    private final AtomicInteger draws = new AtomicInteger();

    @Test
    void threadsShareOnePass() {
        Seq<Integer> memo = Seq.generate(draws::incrementAndGet).take(5000).memoize();
        assertThat(Seq.repeat(memo, 8).mapConcurrent(8, Seq::toList).toSet())
                .containsExactly(IntSeq.rangeClosed(1, 5000).boxed().toList());
        assertThat(draws).hasValue(5000);
    }

    @Test
    void replaysAFailureWithoutDrawingAgain() {
        RuntimeException failure = new IllegalStateException();
        Seq<Integer> memo = Seq.of(1)
                .concat(Seq.failing(failure))
                .onStart(draws::incrementAndGet)
                .memoize();
        assertThatThrownBy(memo::count).isSameAs(failure);
        assertThat(memo.take(1).toList()).containsExactly(1);
        assertThatThrownBy(memo::count).isSameAs(failure);
        assertThat(draws).hasValue(1);
    }

    @Test
    void aBlockedSourceDoesNotHoldUpWhatIsKnown() {
        CompletableFuture<Boolean> drawing = new CompletableFuture<>();
        CompletableFuture<Integer> second = new CompletableFuture<>();
        Seq<Integer> memo = Seq.of(1)
                .concat(Seq.generate(second::join).onStart(() -> drawing.complete(true)))
                .take(2)
                .memoize();
        CompletableFuture<List<Integer>> blocked = CompletableFuture.supplyAsync(memo::toList, Threads.executor());
        drawing.join();
        assertThat(memo.firstOr(0)).isEqualTo(1);
        second.complete(2);
        assertThat(blocked.join()).containsExactly(1, 2);
    }

    @Test
    void mayReadItsOwnEarlierElementsButNotTheNext() {
        AtomicReference<Seq<Integer>> self = new AtomicReference<>();
        self.set(Seq.defer(self::get).map(n -> n * 2).prepend(1).memoize());
        assertThat(self.get().take(4).toList()).containsExactly(1, 2, 4, 8);
        self.set(Seq.defer(self::get).memoize());
        assertThatIllegalStateException().isThrownBy(self.get()::count).withMessageContaining("that same element");
    }

    @Test
    void aSetUpRunsOnceAndBeforeEveryRun() {
        Seq<Integer> afterSetUp = Seq.generate(draws::get).take(1).setUpOnce(draws::incrementAndGet);
        assertThat(draws).hasValue(0);
        assertThat(Seq.repeat(afterSetUp, 8).mapConcurrent(8, Seq::single).toSet())
                .containsExactly(1);
    }

    @Test
    void anInterruptOfOneReaderIsNoInterruptOfTheNext() {
        Seq<Object> memo = Seq.failing(new InterruptedException()).memoize();

        Throwable first = catchThrowable(memo::count);
        assertThat(Thread.interrupted()).isTrue();
        Throwable second = catchThrowable(memo::count);

        assertThat(Thread.interrupted()).isFalse();
        assertThat(Failures.isInterrupt(first)).isTrue();
        assertThat(Failures.isInterrupt(second)).isFalse();
        assertThat(second).hasRootCauseInstanceOf(InterruptedException.class);
    }
}
