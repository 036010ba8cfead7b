package dev.funjvm.iter.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Failure, interrupts and executors, for a source that is split and for one that is read in batches. */
@Timeout(60)
class PartQueueTest {
    enum Input {
        SPLIT,
        BATCHED;

        LongSeq of(long size) {
            return this == SPLIT ? LongSeq.range(0, size) : LongSeq.counter(0).take(size);
        }

        LongSeq withoutEnd() {
            return of(1L << 60);
        }
    }

    private final Thread caller = Thread.currentThread();
    private final RuntimeException failure = new IllegalStateException("failed");
    private final AtomicInteger open = new AtomicInteger();

    private long count(LongSeq seq, Executor executor) {
        return seq.parallel(
                3,
                executor,
                part -> part.boxed()
                        .onStart(open::incrementAndGet)
                        .onFinish(open::decrementAndGet)
                        .count(),
                Long::sum);
    }

    private boolean onCaller() {
        return Thread.currentThread().equals(caller);
    }

    private void failIf(boolean condition) {
        if (condition) {
            throw failure;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHelpersFailureStopsWorkThatNeverBlocks(Input input) {
        assertThatThrownBy(() -> count(input.withoutEnd().peek(n -> failIf(!onCaller())), Threads.executor()))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(open).hasValue(0);
        assertThat(Thread.interrupted()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void theCallersFailureInterruptsTheHelpersAndWaitsForThem(Input input) {
        CountDownLatch asleep = new CountDownLatch(2);
        LongSeq seq = input.withoutEnd()
                .peek(n -> Result.run(() -> {
                            if (onCaller() && n < 2 * PartQueue.LARGE_INPUT) {
                                return;
                            }
                            if (onCaller()) {
                                asleep.await();
                                throw failure;
                            }
                            asleep.countDown();
                            Thread.sleep(Long.MAX_VALUE);
                        })
                        .orElseThrow());

        assertThatThrownBy(() -> count(seq, Threads.executor()))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(open).hasValue(0);
    }

    @Test
    void aHelpersFailureEndsAWaitForTheSourceAndClosesIt() {
        Seq<Integer> stalling = Seq.<Integer>produce(out -> {
                    for (int n = 0; n < 2 * PartQueue.LARGE_INPUT; n++) {
                        if (!out.emit(n)) {
                            return;
                        }
                    }
                    Thread.sleep(Long.MAX_VALUE);
                })
                .onStart(open::incrementAndGet)
                .onFinish(open::decrementAndGet);

        assertThatThrownBy(() ->
                        stalling.peek(n -> failIf(!onCaller())).parallel(2, Threads.executor(), Seq::count, Long::sum))
                .isSameAs(failure);
        assertThat(open).hasValue(0);
        assertThat(Thread.interrupted()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aFailureToCombineIsThrown(Input input) {
        assertThatThrownBy(() -> input.of(50_000).parallel(LongSeq::count, (a, b) -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsTheRunAndLeavesTheFlagSet(Input input) {
        AtomicBoolean sent = new AtomicBoolean();
        LongSeq seq = input.withoutEnd().peek(n -> {
            if (!onCaller() && !sent.getAndSet(true)) {
                caller.interrupt();
            }
        });
        Throwable thrown = catchThrowable(() -> count(seq, Threads.executor()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void aHelpersInterruptFailsTheRunButSetsNoFlagOfTheCallers(Input input) {
        LongSeq seq = input.withoutEnd().peek(n -> {
            if (!onCaller()) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> count(seq, Threads.executor())).hasRootCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void finishesOnAnExecutorThatRunsTasksInPlaceOrNever(Input input) {
        assertThat(count(input.of(50_000), Runnable::run)).isEqualTo(50_000);
        assertThat(count(input.of(50_000), task -> {})).isEqualTo(50_000);
    }

    @ParameterizedTest
    @EnumSource
    void nestsOnOneThreadOfAPool(Input input) throws Exception {
        for (ExecutorService pool : List.of(Executors.newSingleThreadExecutor(), new ForkJoinPool(1))) {
            try {
                LongSeq nested = input.of(2000).map(n -> n % 500 == 0 ? count(input.of(2000), pool) : 0);
                assertThat(pool.submit(() -> nested.parallel(3, pool, LongSeq::sum, Long::sum))
                                .get())
                        .isEqualTo(8000);
            } finally {
                pool.shutdownNow();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalIsTheRunsFailure(Input input) {
        ExecutorService shutDown = Executors.newSingleThreadExecutor();
        shutDown.shutdown();
        assertThatThrownBy(() -> count(input.withoutEnd(), shutDown))
                .isInstanceOf(RejectedExecutionException.class)
                .hasNoSuppressedExceptions();
    }
}
