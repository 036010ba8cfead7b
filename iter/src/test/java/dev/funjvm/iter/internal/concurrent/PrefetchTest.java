package dev.funjvm.iter.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PrefetchTest {
    private final RuntimeException failure = new IllegalStateException("failed");

    @Test
    void drawsAheadByItsCapacityAndNoFurther() throws InterruptedException {
        Semaphore draws = new Semaphore(0);
        try (Cursor<String> cursor =
                Seq.repeat("a").peek(s -> draws.release()).prefetch(3).pull()) {
            assertThat(cursor.next()).isEqualTo("a");
            draws.acquire(4);
        }
        assertThat(draws.availablePermits()).isZero();
    }

    @Test
    void aFailureArrivesAfterTheElementsBeforeIt() {
        Seq<Integer> source = Seq.of(1, 2).concat(Seq.failing(failure));
        assertThat(source.prefetch(8).recover(e -> List.of(-1)).toList()).containsExactly(1, 2, -1);
    }

    @Test
    void anEarlyStopInterruptsABlockedSource() {
        Blocker blocker = new Blocker();
        Seq<String> source = Seq.produce(out -> {
            if (out.emit("a")) {
                blocker.block();
            }
        });
        assertThat(source.prefetch(2).map(blocker::onceBlocked).firstOr(null)).isEqualTo("a");
        assertThat(blocker.hasLeft()).isTrue();
    }

    @Test
    void theSourceIsClosedWithoutTheInterruptAndMayFail() {
        Seq<String> source = Seq.repeat("a").onFinish(() -> {
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            throw failure;
        });
        assertThatThrownBy(source.prefetch(1)::first).isSameAs(failure);
    }

    @Test
    void refusesAnExecutorThatRunsOnTheCallersThread() {
        assertThatIllegalStateException()
                .isThrownBy(Seq.of(1, 2).prefetch(1, Runnable::run)::count)
                .withMessageContaining("another thread");
    }

    @Test
    void aFailureThatCoincidesWithTheStopIsStillReported() {
        RuntimeException failure = new IllegalStateException("unrelated");
        CountDownLatch working = new CountDownLatch(1);
        Seq<Integer> source = Seq.produce(out -> {
            out.emit(1);
            working.countDown();
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
            throw failure;
        });

        assertThatThrownBy(
                        source.prefetch(4).peek(n -> Result.run(working::await).orElseThrow())::first)
                .isSameAs(failure);
    }

    @Test
    void aCloseThatBlocksRunsToItsEndAfterAnyInterrupt() {
        Blocker blocker = new Blocker();
        AtomicInteger closed = new AtomicInteger();
        Seq<String> idle = Seq.using(
                () -> "resource",
                resource -> Seq.<String>produce(out -> {
                    out.emit("a");
                    blocker.block();
                }),
                resource -> {
                    Thread.sleep(1);
                    closed.incrementAndGet();
                });
        assertThat(idle.prefetch(4).map(blocker::onceBlocked).firstOr(null)).isEqualTo("a");
        assertThatThrownBy(() -> idle.forEach(element -> Thread.currentThread().interrupt()))
                .hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(closed).hasValue(2);
    }
}
