package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Never;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unit;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private final Blocker blocker = new Blocker();
    private final Pending pending = Pending.create();

    @Test
    void aCancelledStepNeverRunsAndItsWaitersWake() {
        AtomicInteger effects = new AtomicInteger();
        Promise<Integer> sibling = pending.promise().map(n -> n + 1);
        Promise<Integer> step = pending.promise().map(effects::addAndGet);
        Promise<Result<Integer>> waiter = Promise.of(step::joinCatching);

        assertThat(step.cancel()).isTrue();
        assertThat(pending.resolver().resolve(1)).isTrue();

        assertThat(effects).hasValue(0);
        assertThat(step.isCancelled()).isTrue();
        assertThat(waiter.join().error().orNull()).isInstanceOf(CancellationException.class);
        assertThat(sibling.join()).isEqualTo(2);
        assertThat(sibling.cancel()).isFalse();
    }

    @Test
    void theLastDependentCancelsTheSource() {
        Promise<Integer> first = pending.promise().map(Never::apply);
        Promise<Integer> second = pending.promise().recover(Never::apply);
        first.cancel();
        assertThat(pending.promise().isSettled()).isFalse();
        second.cancel();
        assertThat(pending.promise().isCancelled()).isTrue();
    }

    @Test
    void skipsRecoveryButNotCleanUp() {
        AtomicInteger cleanUps = new AtomicInteger();
        Promise<Integer> last = pending.promise().recover(Never::apply).andFinally(cleanUps::incrementAndGet);
        pending.promise().cancel();
        assertThat(last.isCancelled()).isTrue();
        assertThat(cleanUps).hasValue(1);
    }

    @Test
    void reachesTheWorkThroughEveryCombinatorBeforeCleanUpRuns() throws Exception {
        CompletableFuture<Unit> cleaned = new CompletableFuture<>();
        Promise<?> chain = Promise.ok(1)
                .flatMap(n -> Promise.of(blocker))
                .zip(pending.promise())
                .timeout(Duration.ofDays(1))
                .andFinally(() -> {
                    blocker.assertInterrupted();
                    cleaned.complete(Unit.INSTANCE);
                });
        blocker.awaitStart();
        Promise.from(Promise.race(List.of(chain)).toCompletableFuture()).cancel();
        assertThat(cleaned).isCompleted();
    }

    @Test
    void queuedWorkNeverStarts() {
        List<Runnable> queue = new ArrayList<>();
        AtomicInteger runs = new AtomicInteger();
        Promise.of(queue::add, runs::incrementAndGet).cancel();
        queue.forEach(Runnable::run);
        assertThat(runs).hasValue(0);
    }

    @Test
    void aFaultAfterTheCancellationIsKept() {
        Exception late = new IOException("late");
        Promise<Object> promise = selfCancelling(cancel -> Task.of(() -> {
            cancel.run();
            throw late;
        }));
        assertThatThrownBy(promise::join)
                .isInstanceOf(CancellationException.class)
                .hasStackTraceContaining("late");
    }

    @Test
    void aTaskThatSwallowsTheInterruptStillStops() {
        AtomicInteger laterSteps = new AtomicInteger();
        selfCancelling(cancel -> Task.of(() -> {
                    cancel.run();
                    return Thread.interrupted();
                })
                .map(swallowed -> laterSteps.incrementAndGet()));
        assertThat(laterSteps).hasValue(0);
    }

    /** Runs a task on this thread, and lets it cancel its own promise. */
    @CanIgnoreReturnValue
    private static Promise<Object> selfCancelling(Function<Runnable, Task<Object>> task) {
        List<Runnable> queue = new ArrayList<>();
        AtomicReference<Promise<Object>> promise = new AtomicReference<>();
        promise.set(task.apply(() -> promise.get().cancel()).start(queue::add));
        queue.forEach(Runnable::run);
        Thread.interrupted();
        return promise.get();
    }
}
