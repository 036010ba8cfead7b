package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
    void workQueuedBehindABusyProducerStaysOnItsExecutor() {
        Promise<Thread> producer = Promise.of(Threads.apart(single), () -> {
            Thread.sleep(400);
            return Thread.currentThread();
        });
        assertThat(Promise.of(single, Thread::currentThread).join()).isSameAs(producer.join());
    }

    @Test
    void anExecutorApartRunsPlainTasksOrRefusesThem() throws Exception {
        assertThat(CompletableFuture.supplyAsync(() -> 1, Threads.apart(single)).get())
                .isEqualTo(1);
        assertThatIllegalStateException()
                .isThrownBy(() -> Threads.apart(Runnable::run).execute(() -> {}))
                .withMessageContaining("another thread");
    }
}
