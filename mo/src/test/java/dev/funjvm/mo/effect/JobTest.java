package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class JobTest {
    @AutoClose("shutdownNow")
    private final ExecutorService single = Executors.newSingleThreadExecutor();

    @AutoClose("shutdownNow")
    private final ForkJoinPool forkJoin = new ForkJoinPool(1);

    @RepeatedTest(20)
    void aCancellationSparesThePoolsNextTask() throws InterruptedException {
        Blocker blocker = new Blocker();
        Promise<Integer> sleeping = Promise.of(forkJoin, blocker);
        blocker.awaitStart();
        Promise<Boolean> next = Promise.of(forkJoin, Thread::interrupted);
        sleeping.cancel();
        assertThat(next.join()).isFalse();
    }

    @Test
    void aForkJoinPoolWithNoThreadToSpareStillWaits() {
        ForkJoinPool capped = new ForkJoinPool(
                1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 1, 1, 1, null, 1, TimeUnit.MINUTES);
        Promise<Object> never = Promise.create(resolver -> {});
        try {
            assertThatThrownBy(Promise.of(capped, () -> never.join(Duration.ofMillis(20)))::join)
                    .hasCauseInstanceOf(TimeoutException.class);
        } finally {
            capped.shutdownNow();
        }
    }

    @Test
    void tasksMayWaitForTheirOwnExecutor() {
        List<Integer> numbers = IntStream.range(0, 100).boxed().toList();
        Task<List<Integer>> all =
                Task.all(single, numbers.stream().map(Task::ok).toList());
        assertThat(all.start(single).join()).isEqualTo(numbers);
    }

    @Test
    void workThatNobodyWaitsForStaysOnItsExecutor() {
        Promise<Thread> outer = Promise.of(single, Thread::currentThread);
        Promise<Promise<Thread>> inner = Promise.of(single, () -> {
            Promise<Thread> queued = Promise.of(single, Thread::currentThread);
            Promise.create(resolver -> {}).joinCatching(Duration.ofMillis(300));
            return queued;
        });
        assertThat(inner.join().join()).isSameAs(outer.join());
    }

    @Test
    void workQueuedBehindABusyProducerWaitsForItsEnd() {
        CountDownLatch mayEnd = new CountDownLatch(1);
        Promise<Thread> producer = Promise.of(Threads.apart(single), () -> {
            mayEnd.await();
            return Thread.currentThread();
        });
        Promise<Thread> queued = Promise.of(single, Thread::currentThread);
        assertThat(queued.joinCatching(Duration.ofMillis(300)).error().orNull()).isInstanceOf(TimeoutException.class);
        mayEnd.countDown();
        assertThat(queued.join()).isSameAs(producer.join());
    }

    @Test
    @SuppressWarnings("UnnecessaryMethodReference") // The wrapper hides what kind of executor it is.
    void oneLateStartDoesNotCostTheNextProducerItsWrapper() {
        Executor wrapper = single::execute;
        Promise<Duration> waitForWrapper = Promise.of(wrapper, () -> {
            Promise.of(wrapper, () -> "runs in place").join();
            long queuedAt = System.nanoTime();
            return Promise.of(Threads.apart(wrapper), () -> Duration.ofNanos(System.nanoTime() - queuedAt))
                    .join();
        });
        assertThat(waitForWrapper.join()).isGreaterThanOrEqualTo(Duration.ofMillis(100));
    }

    @Test
    void workThatRanOutOfTurnLeavesNothingInABoundedQueue() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1));
        Promise<Integer> total = Promise.of(
                pool,
                () -> IntStream.range(0, 10)
                        .map(n -> Promise.of(pool, () -> n).join())
                        .sum());
        assertThat(total.join()).isEqualTo(45);
        assertThat(pool.shutdownNow()).isEmpty();
    }

    @Test
    void aProducerThatItsExecutorDropsIsLetGo() {
        WeakReference<Object> captured = captureInDroppedProducer();
        for (int tries = 0; tries < 100 && captured.get() != null; tries++) {
            System.gc();
        }
        assertThat(captured.get()).isNull();
    }

    @Test
    void aForkThatWaitsForASiblingDoesNotPoll() {
        AtomicInteger looks = new AtomicInteger();
        Executor wrapper = task -> Threads.executor().execute(task);
        TaskScope.options().executor(wrapper).run(scope -> {
            Promise<Object> sibling =
                    scope.fork(() -> Promise.create(resolver -> {}).joinCatching(Duration.ofDays(1)));
            return scope.fork(() -> {
                Threads.park(Duration.ofMillis(500), () -> looks.incrementAndGet() < 0, List.of(sibling));
                return sibling.cancel();
            });
        });
        assertThat(looks).hasValueLessThan(15);
    }

    @Test
    void anExecutorApartRunsPlainTasksOrRefusesThem() throws Exception {
        assertThat(CompletableFuture.supplyAsync(() -> 1, Threads.apart(single)).get())
                .isEqualTo(1);
        assertThatIllegalStateException()
                .isThrownBy(() -> Threads.apart(Runnable::run).execute(() -> {}))
                .withMessageContaining("another thread");
    }

    private static WeakReference<Object> captureInDroppedProducer() {
        Object captured = new Object();
        Promise.of(Threads.apart(task -> {}), () -> captured);
        return new WeakReference<>(captured);
    }
}
