package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.effect.Promise;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParallelTest extends ConcurrentTestBase {
    @Test
    void keepsTheOrderThoughTheFirstCallEndsLast() {
        CountDownLatch others = new CountDownLatch(9);
        List<Integer> results = Parallel.times(10, 2, workers, index -> {
            if (index == 0) {
                others.await();
                return null;
            }
            others.countDown();
            return index;
        });
        assertThat(results).containsExactly(null, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThatThrownBy(() -> results.add(10)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void runsExactlyTheLimitAtOnce() {
        CyclicBarrier together = new CyclicBarrier(3);
        AtomicInteger running = new AtomicInteger();
        List<Integer> seen = Parallel.times(12, 3, workers, index -> {
            int now = running.incrementAndGet();
            together.await();
            running.decrementAndGet();
            return now;
        });
        assertThat(Collections.max(seen)).isEqualTo(3);
    }

    @Test
    void theFirstFailureStopsTheOthersBeforeItIsThrown() {
        CyclicBarrier together = new CyclicBarrier(4);
        AtomicInteger ended = new AtomicInteger();
        assertThatThrownBy(() -> Parallel.forEach(Seq.iterate(0, n -> n + 1), 4, workers, n -> {
                    try {
                        together.await();
                        if (n == 2) {
                            throw new IOException("third");
                        }
                        new CountDownLatch(1).await();
                    } finally {
                        ended.incrementAndGet();
                    }
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("third");
        assertThat(ended).hasValue(4);
    }

    @Test
    void aLazyMapDrawsNoMoreThanItsLimitWhileTheFirstCallWaits() {
        CountDownLatch othersStarted = new CountDownLatch(3);
        AtomicInteger drawn = new AtomicInteger();
        AtomicInteger running = new AtomicInteger();
        List<Integer> first = Seq.iterate(0, n -> n + 1)
                .peek(n -> drawn.incrementAndGet())
                .mapConcurrent(4, workers, n -> {
                    running.incrementAndGet();
                    try {
                        if (n > 0) {
                            othersStarted.countDown();
                            new CountDownLatch(1).await();
                        }
                        othersStarted.await();
                        return drawn.get();
                    } finally {
                        running.decrementAndGet();
                    }
                })
                .take(1)
                .toList();
        assertThat(first).containsExactly(4);
        assertThat(running).hasValue(0);
    }

    @Test
    void workWhoseResultIsNeverReadStillEnds() throws Exception {
        List<Promise<Integer>> unread =
                Stream.generate(() -> Promise.of(workers, () -> 1)).limit(50).toList();
        workers.awaitIdle();
        assertThat(unread).allMatch(Promise::isSettled);
    }

    @Test
    void groupsAndPartitionsInOrder() {
        Seq<Integer> once = Seq.once(Arrays.asList(3, null, 2, 1).iterator());
        assertThat(Parallel.groupBy(once, 3, n -> n == null ? null : n % 2))
                .hasToString("{1=[3, 1], null=[null], 0=[2]}");
        assertThat(Parallel.partition(List.of(1, 2), 2, n -> n > 5)).isEqualTo(Tuple2.of(List.of(), List.of(1, 2)));
    }

    @Test
    void checksArguments() {
        assertThatThrownBy(() -> Parallel.times(0, 0, n -> n)).hasMessage("limit must be at least 1, but is 0");
        assertThatThrownBy(() -> Parallel.times(-1, 1, n -> n)).hasMessage("count must be at least 0, but is -1");
    }

    @Test
    void worksWithoutAGivenExecutor() {
        Queue<Integer> seen = new ConcurrentLinkedQueue<>();
        Parallel.forEach(List.of(1, 2, 3), 2, seen::add);
        assertThat(seen).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(Parallel.map(List.of(1, 2, 3), 2, n -> -n)).containsExactly(-1, -2, -3);
        assertThat(Parallel.times(3, 2, n -> n * n)).containsExactly(0, 1, 4);
        assertThat(Parallel.partition(List.of(1, 2, 3), 2, n -> n != 2))
                .isEqualTo(Tuple2.of(List.of(1, 3), List.of(2)));
    }

    @Test
    void aFailureEndsTheWaitForTheNextJobAndTakesNone() throws InterruptedException {
        Channel<Integer> jobs = Channel.unbounded();
        jobs.send(1);
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Parallel.forEach(jobs.toSharedSeq(), 4, job -> {
                    while (caller.getState() != Thread.State.WAITING) {
                        Thread.sleep(1);
                    }
                    throw new IOException("failed");
                }))
                .hasRootCauseMessage("failed");
        assertThat(Thread.interrupted()).isFalse();
        jobs.send(2);
        assertThat(jobs.size()).isEqualTo(1);
    }

    @Test
    void loopsNestOnOneFixedPool() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            assertThat(Parallel.times(100, 2, pool, a -> Parallel.map(List.of(1, 2, 3), 2, pool, b -> a * b)))
                    .hasSize(100)
                    .endsWith(List.of(99, 198, 297));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void startsNoMoreWorkersThanTheLimit() {
        AtomicInteger started = new AtomicInteger();
        Executor counting = task -> {
            started.incrementAndGet();
            workers.execute(task);
        };
        List<Integer> numbers = Seq.iterate(0, n -> n + 1).take(40_000).toList();
        assertThat(Parallel.map(numbers, 3, counting, n -> n)).isEqualTo(numbers);
        assertThat(started).hasValueBetween(1, 3);
    }

    @Test
    void aFlagThatOneCallLeavesSetDoesNotReachTheNext() {
        assertThat(Parallel.times(3, 1, n -> {
                    boolean wasSet = Thread.currentThread().isInterrupted();
                    Thread.currentThread().interrupt();
                    return wasSet;
                }))
                .containsExactly(false, false, false);
    }

    @Test
    void aHugeCountAllocatesOnlyAsFarAsItGets() {
        assertThatThrownBy(() -> Parallel.forEach(Collections.nCopies(Integer.MAX_VALUE, "x"), 2, Integer::parseInt))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> Parallel.times(Integer.MAX_VALUE, 2, n -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);
    }
}
