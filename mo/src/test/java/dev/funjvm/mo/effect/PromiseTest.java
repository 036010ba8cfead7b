package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Never;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PromiseTest {
    private final Exception failure = new IOException("boom");
    private final Pending pending = Pending.create();
    private final Promise<Integer> promise = pending.promise();

    @Test
    void anErrorSettlesItAndReachesEveryWaiter() {
        LinkageError error = new LinkageError();
        Promise<Object> failed = Promise.of(() -> {
            throw error;
        });
        assertThatThrownBy(Promise.of(failed::join)::join).isSameAs(error);
        assertThatThrownBy(failed.recover(Never::apply)::joinCatching).isSameAs(error);
    }

    @Test
    void theWorkersInterruptSettlesItButIsNotTheWaiters() {
        InterruptedException interrupt = new InterruptedException();
        Promise<Object> failed = Promise.of(() -> {
            throw interrupt;
        });
        assertThat(failed.recover(Never::apply).joinCatching()).isEqualTo(Result.err(interrupt));
        assertThatThrownBy(failed::join).isInstanceOf(CompletionException.class).hasCause(interrupt);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aWaiterThatGivesUpAffectsNobodyElse() {
        Promise<Integer> patient = Promise.of(promise::join);
        assertThatThrownBy(() -> promise.join(Duration.ZERO)).hasCauseInstanceOf(TimeoutException.class);
        assertThatThrownBy(promise.timeout(Duration.ZERO)::join).hasCauseInstanceOf(TimeoutException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(promise::join).hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();

        assertThat(pending.resolver().resolve(7)).isTrue();
        assertThat(patient.join()).isEqualTo(7);
        assertThat(promise).hasToString("Promise(Ok(7))");
    }

    @Test
    void timeoutsMayBeHugeButNotNegative() {
        Duration forever = Duration.ofSeconds(Long.MAX_VALUE);
        Promise<Integer> limited = promise.timeout(forever);
        pending.resolver().resolve(7);
        assertThat(limited.join(forever)).isEqualTo(7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> promise.timeout(Duration.ofSeconds(-1)))
                .withMessageContaining("PT-1S");
    }

    @Test
    void exactlyOneOutcomeWinsAndEveryCallbackRunsOnce() {
        for (int round = 0; round < 200; round++) {
            Pending contested = Pending.create();
            AtomicInteger calls = new AtomicInteger();
            Supplier<Promise<Integer>> observe = () -> contested.promise().andFinally(calls::incrementAndGet);
            Promise<Integer> before = observe.get();
            Promise<Integer> inside =
                    contested.promise().recover(exception -> 0).flatMap(n -> observe.get());
            Promise<Boolean> resolved = Promise.of(() -> contested.resolver().resolve(1));
            Promise<Boolean> rejected = Promise.of(() -> contested.resolver().reject(failure));
            Promise<Integer> during = observe.get();

            assertThat(resolved.join()).isNotEqualTo(rejected.join());
            assertThat(Stream.of(before, inside, during, observe.get()).map(Promise::joinCatching))
                    .containsOnly(resolved.join() ? Result.ok(1) : Result.err(failure));
            assertThat(calls).hasValue(4);
        }
    }

    @Test
    void aCallbackCanWaitForAnotherThreadThatUsesThePromise() {
        Promise<Integer> nested = promise.map(n ->
                Promise.of(() -> promise.map(m -> m + n).join()).join());
        pending.resolver().resolve(2);
        assertThat(nested.join()).isEqualTo(4);
    }

    @Test
    void aFailingStepFailsOnlyItsOwnPromise() {
        Promise<Integer> thrown = promise.map(n -> 1 / n);
        Promise<Object> returnedNull = promise.flatMap(n -> null);
        pending.resolver().resolve(0);
        assertThatThrownBy(thrown::join).isInstanceOf(ArithmeticException.class);
        assertThatNullPointerException().isThrownBy(returnedNull::join).withMessage("mapper returned null");
        assertThat(promise.join()).isZero();
    }

    @Test
    void aFailedCleanUpFailsASuccessAndIsSuppressedOnAFailure() {
        Exception later = new IOException("later");
        ThrowingRunnable cleanUp = () -> {
            throw later;
        };
        assertThat(Promise.ok(1).andFinally(cleanUp).joinCatching()).isEqualTo(Result.err(later));
        assertThat(Promise.err(failure).andFinally(cleanUp).joinCatching()).isEqualTo(Result.err(failure));
        assertThat(failure.getSuppressed()).containsExactly(later);
    }

    @Test
    void aRefusedOrDiscardedJobStillSettles() {
        ExecutorService closed = Executors.newSingleThreadExecutor();
        closed.shutdown();
        assertThatThrownBy(Promise.of(closed, () -> 1)::join).isInstanceOf(RejectedExecutionException.class);
        assertThat(Promise.of(job -> ((Future<?>) job).cancel(false), Never::get)
                        .isCancelled())
                .isTrue();
    }

    @Test
    void aFailureOfRegisterIsNeverLost() {
        assertThat(Promise.create(resolver -> {
                            throw failure;
                        })
                        .joinCatching())
                .isEqualTo(Result.err(failure));
        assertThatThrownBy(() -> Promise.create(resolver -> {
                    resolver.resolve(1);
                    throw failure;
                }))
                .hasCause(failure);
    }

    @Test
    void allKeepsOrderAndNull() {
        Promise<List<Integer>> all = Promise.all(List.of(promise, Promise.<Integer>ok(null)));
        pending.resolver().resolve(1);
        assertThat(all.join()).containsExactly(1, null);
        assertThat(Promise.all(List.of()).join()).isEmpty();
    }

    @Test
    void allAndRaceEndEarlyAndLeaveTheOthersAlone() {
        Promise<Integer> failed = Promise.err(failure);
        assertThat(promise.zip(failed).joinCatching()).isEqualTo(Result.err(failure));
        assertThat(Promise.race(List.of(promise, failed)).joinCatching()).isEqualTo(Result.err(failure));
        assertThat(promise).hasToString("Promise(pending)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Promise.race(List.of()))
                .withMessageContaining("empty");
        assertThatNullPointerException()
                .isThrownBy(() -> Promise.all(Arrays.asList(promise, null)))
                .withMessage("promises holds null at index 1");
    }

    @Test
    void aFailureCrossesACompletionStageUnwrapped() {
        CompletionStage<Integer> stage = promise.toCompletableFuture().thenApply(n -> n + 1);
        pending.resolver().reject(failure);
        assertThat(Promise.from(stage).joinCatching()).isEqualTo(Result.err(failure));
    }

    @Test
    void tellsWhetherAndHowItSettled() {
        assertThat(promise.isSettled()).isFalse();
        assertThat(promise).hasToString("Promise(pending)");

        pending.resolver().reject(failure);
        assertThat(promise.isSettled()).isTrue();
        assertThat(promise).hasToString("Promise(Err(java.io.IOException: boom))");
    }
}
