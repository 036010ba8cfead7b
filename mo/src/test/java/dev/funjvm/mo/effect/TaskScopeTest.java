package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class TaskScopeTest {
    private final Blocker blocker = new Blocker();
    private final IOException failure = new IOException("first");
    private final RuntimeException later = new IllegalStateException("later");

    @Test
    void theBodyRunsHereAndForksOfForksAreAwaited() {
        AtomicInteger done = new AtomicInteger();
        CountDownLatch bodyEnds = new CountDownLatch(1);
        Thread body = TaskScope.run(scope -> {
            scope.fork(() -> {
                bodyEnds.await();
                return scope.fork(done::incrementAndGet);
            });
            bodyEnds.countDown();
            return Thread.currentThread();
        });
        assertThat(body).isSameAs(Thread.currentThread());
        assertThat(done).hasValue(1);
    }

    @RepeatedTest(20)
    void aFailedForkStopsTheBodyAndIsThrownAlone() {
        assertThatThrownBy(() -> TaskScope.run(scope -> {
                    Promise<Integer> blocked = scope.fork(blocker);
                    Promise<Integer> failing = scope.fork(this::failOnceBlocked);
                    return blocked.join() + failing.join();
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasCause(failure);
        assertThat(failure).hasNoSuppressedExceptions();
        assertThat(Thread.interrupted()).isFalse();
    }

    @RepeatedTest(20)
    void joiningTheFailedForkAddsNothing() {
        assertThatThrownBy(() -> TaskScope.run(scope -> scope.fork(() -> {
                            throw failure;
                        })
                        .join()))
                .hasCause(failure);
        assertThat(failure).hasNoSuppressedExceptions();
    }

    @Test
    void aFailedBodyStopsTheForksAndKeepsTheirFailures() {
        Throwable thrown = catchThrowable(() -> TaskScope.run(scope -> {
            scope.fork(this::failWhenStopped);
            return failOnceBlocked();
        }));
        assertThat(thrown).hasCause(failure);
        assertThat(thrown.getSuppressed()).containsExactly(later);
    }

    @Test
    void anInterruptStopsTheForksAndLeavesTheFlagSet() {
        Throwable thrown = catchThrowable(() -> TaskScope.run(scope -> {
            scope.fork(this::failWhenStopped);
            blocker.awaitStart();
            Thread.currentThread().interrupt();
            return 0;
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
        assertThat(thrown.getSuppressed()).containsExactly(later);
    }

    @Test
    void aTimeoutStopsABodyThatBlocks() {
        assertThatThrownBy(
                        () -> TaskScope.options().timeout(Duration.ofMillis(1)).run(scope -> blocker.get()))
                .hasCauseInstanceOf(TimeoutException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void exactlyTheLimitRunsAtOnce() {
        CyclicBarrier together = new CyclicBarrier(3);
        AtomicInteger running = new AtomicInteger();
        List<Promise<Integer>> seen = TaskScope.options()
                .limit(3)
                .run(scope -> Stream.generate(() -> scope.fork(() -> {
                            int now = running.incrementAndGet();
                            together.await();
                            running.decrementAndGet();
                            return now;
                        }))
                        .limit(30)
                        .toList());
        assertThat(Collections.max(Promise.all(seen).join())).isEqualTo(3);
    }

    @Test
    void aForkMayJoinOneThatWaitsForItsPlace() {
        assertThat(TaskScope.options()
                        .limit(1)
                        .<Integer>run(scope ->
                                scope.fork(() -> scope.fork(() -> 1).join()).join()))
                .isEqualTo(1);
    }

    @Test
    void manyWaitingForksOnADirectExecutorStayOffTheStack() {
        AtomicInteger done = new AtomicInteger();
        TaskScope.options()
                .limit(1)
                .executor(Runnable::run)
                .run(scope -> scope.fork(() -> Stream.generate(() -> scope.fork(done::incrementAndGet))
                        .limit(20_000)
                        .toList()));
        assertThat(done).hasValue(20_000);
    }

    @RepeatedTest(100)
    void aScopeThatIsCancelledFromOutsideNeverReturns() {
        CompletableFuture<Thread> owner = new CompletableFuture<>();
        CompletableFuture<Result<Boolean>> ended = new CompletableFuture<>();
        TaskScope.Options neverStarting = TaskScope.options().executor(fork -> {});
        Promise<Boolean> outer = Promise.of(() -> ended.complete(Result.of(() -> neverStarting.run(scope -> {
            scope.fork(() -> 1);
            return owner.complete(Thread.currentThread());
        }))));
        while (owner.join().getState() != Thread.State.WAITING) {
            LockSupport.parkNanos(100_000);
        }
        outer.cancel();
        assertThat(ended.join().error().orElseThrow()).hasCauseInstanceOf(InterruptedException.class);
    }

    @Test
    void aPoolsThreadCanWaitForVeryManyForks() {
        Executor given = task -> Threads.executor().execute(task);
        Promise<Object> outer = Promise.of(
                given,
                () -> TaskScope.options().limit(1).run(scope -> {
                    List<Promise<Integer>> forks = Stream.generate(() -> scope.fork(blocker))
                            .limit(50_000)
                            .toList();
                    assertThat(Promise.all(forks)
                                    .joinCatching(Duration.ofMillis(250))
                                    .isOk())
                            .isFalse();
                    throw failure;
                }));
        assertThatThrownBy(() -> outer.join(Duration.ofMinutes(1))).hasCause(failure);
    }

    @Test
    void forkingAfterTheEndIsAnError() {
        TaskScope ended = TaskScope.run(scope -> scope);
        assertThatIllegalStateException().isThrownBy(() -> ended.fork(() -> 1)).withMessageContaining("has ended");
    }

    @Test
    void checksItsOptions() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TaskScope.options().limit(0))
                .withMessage("limit must be at least 1, but is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TaskScope.options().timeout(Duration.ofSeconds(-1)));
    }

    private int failOnceBlocked() throws Exception {
        blocker.awaitStart();
        throw failure;
    }

    private int failWhenStopped() {
        try {
            return blocker.get();
        } catch (InterruptedException e) {
            throw later;
        }
    }

    @Test
    void anotherInterruptDuringTheBodysCleanUpStaysSet() {
        RuntimeException forks = new IllegalStateException("the fork's");
        assertThatThrownBy(() -> TaskScope.run(scope -> {
                    scope.fork(() -> {
                        throw forks;
                    });
                    try {
                        return new Blocker().get();
                    } finally {
                        Failures.cleanUp(Thread.currentThread()::interrupt).orElseThrow();
                    }
                }))
                .isSameAs(forks);
        assertThat(Thread.interrupted()).isTrue();
    }
}
