package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Never;
import dev.funjvm.mo.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TaskTest {
    private final Exception failure = new IOException("boom");
    private final Blocker blocker = new Blocker();
    private final Task<Integer> blocking = Task.of(blocker);
    private final Task<Integer> onceBlocking = Task.of(() -> {
        blocker.awaitStart();
        return 1;
    });

    @Test
    void zipRunsBothAtOnceAndAnewOnEachStart() {
        CyclicBarrier meeting = new CyclicBarrier(2);
        Task<Integer> meet = Task.of(meeting::await);
        Task<Integer> both = meet.zip(meet, Integer::sum);
        assertThat(List.of(both.start().join(), both.start().join())).containsExactly(1, 1);
    }

    @Test
    void aFailureStopsItsSiblings() throws Exception {
        Task<Integer> failing = onceBlocking.flatMap(n -> Task.err(failure));
        assertThat(Task.all(List.of(blocking, failing)).start().joinCatching()).isEqualTo(Result.err(failure));
        blocker.assertInterrupted();
    }

    @Test
    void noSiblingStartsAfterAFailure() {
        AtomicInteger started = new AtomicInteger();
        Task<List<Integer>> all =
                Task.all(Runnable::run, List.of(Task.err(failure), Task.of(started::incrementAndGet)));
        assertThat(all.start().joinCatching()).isEqualTo(Result.err(failure));
        assertThat(started).hasValue(0);
    }

    @Test
    void theWinnerOfARaceStopsTheLoser() throws Exception {
        assertThat(Task.race(List.of(blocking, onceBlocking)).start().join()).isEqualTo(1);
        blocker.assertInterrupted();
    }

    @Test
    void aTimeoutFailsTheTask() {
        Task<Integer> limited = blocking.timeout(Duration.ZERO);
        assertThatThrownBy(limited.start()::join).hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void cancellingReachesNestedWorkAndThenCleansUp() throws Exception {
        CompletableFuture<Boolean> flagDuringCleanUp = new CompletableFuture<>();
        Promise<?> running = blocking.recover(Never::apply)
                .andFinally(
                        () -> flagDuringCleanUp.complete(Thread.currentThread().isInterrupted()))
                .on(Threads.executor())
                .timeout(Duration.ofDays(1))
                .zip(Task.ok(1))
                .start();
        blocker.awaitStart();
        running.cancel();
        blocker.assertInterrupted();
        assertThat(flagDuringCleanUp.get()).isFalse();
    }

    @Test
    void oneThreadIsEnoughForAll() {
        ExecutorService single = Executors.newSingleThreadExecutor();
        try {
            Task<Thread> thread = Task.of(Thread::currentThread);
            assertThat(Set.copyOf(Task.all(single, Collections.nCopies(50, thread))
                            .start()
                            .join()))
                    .hasSize(1);
        } finally {
            single.shutdown();
        }
    }
}
