package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every function of {@link Channels} that starts a task, on executors that cannot simply give it a thread. */
class ChannelsExecutorsTest extends ConcurrentTestBase {
    /** Each leads 1, 2 and 3 to one channel of the given capacity. */
    enum Filler {
        FROM((capacity, executor) -> Channels.from(capacity, executor, List.of(1, 2, 3))),
        PRODUCE((capacity, executor) -> Channels.produce(capacity, executor, out -> {
            for (int n = 1; n <= 3 && out.emit(n); n++) {}
        })),
        FAN_IN((capacity, executor) -> Channels.fanIn(capacity, executor, List.of(closedAfter(1, 2, 3)))),
        FAN_OUT((capacity, executor) -> Channels.<Integer>fanOut(closedAfter(1, 2, 3), 1, capacity, executor)
                .get(0)),
        DISPATCH((capacity, executor) -> Channels.<Integer>dispatch(
                        closedAfter(1, 2, 3), 1, capacity, executor, DispatchStrategy.first())
                .get(0)),
        SHARD((capacity, executor) -> Channels.<Integer>shard(closedAfter(1, 2, 3), 1, capacity, executor, n -> n)
                .get(0));

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
        private final BiFunction<Integer, Executor, Channel<Integer>> start;

        Filler(BiFunction<Integer, Executor, Channel<Integer>> start) {
            this.start = start;
        }
    }

    private final ExecutorService oneThread = Executors.newSingleThreadExecutor();

    @AfterEach
    void shutDown() {
        // A task that began in a borrowed place may still be queued for one of its own.
        for (Runnable queued : oneThread.shutdownNow()) {
            if (queued instanceof Future<?> future) {
                future.cancel(false);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void inPlaceWorksUntilItWouldWait(Filler filler) {
        assertThat(filler.start.apply(3, Runnable::run).toSeq().toList()).containsExactly(1, 2, 3);
        assertThatIllegalStateException()
                .isThrownBy(() -> filler.start.apply(1, Runnable::run))
                .withMessageEndingWith("needs an executor that runs it on another thread");
    }

    @Test
    void inPlaceDoesNotWaitForASource() {
        Channel<Integer> source = holding(1);
        assertThatIllegalStateException().isThrownBy(() -> Channels.fanOut(source, 2, 8, Runnable::run));
        assertThat(source.isClosed()).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> Channels.fanIn(8, Runnable::run, List.of(holding(1))));
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalIsThrown(Filler filler) {
        for (RuntimeException refusal : List.of(new RejectedExecutionException(), new IllegalStateException())) {
            Executor refusing = task -> {
                throw refusal;
            };
            assertThatThrownBy(() -> filler.start.apply(3, refusing)).isSameAs(refusal);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTaskThatThePoolsOwnerCancelsFailsTheChannel(Filler filler) {
        List<Runnable> queue = new ArrayList<>();
        Channel<Integer> channel = filler.start.apply(3, queue::add);
        var receiver = workers.start(channel::receive).onceBlocked();
        queue.forEach(task -> ((Future<?>) task).cancel(false));
        assertThat(receiver.failure()).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"FROM", "FAN_OUT"})
    void aTaskQueuedBehindOneThatWaitsForTheReceiverStillRuns(Filler filler) throws Exception {
        Channel<Integer> first = filler.start.apply(0, oneThread);
        Channel<Integer> second = filler.start.apply(0, oneThread);
        Channel<Integer> third = filler.start.apply(0, oneThread);
        assertThat(Select.<Integer>create()
                        .onReceive(third, Option::orElseThrow)
                        .await())
                .isEqualTo(1);
        assertThat(second.toSeq().toList()).containsExactly(1, 2, 3);
        assertThat(first.toSeq().toList()).containsExactly(1, 2, 3);
        third.cancel();
    }

    @Test
    void aWholePipelineRunsOnOneThread() {
        List<Channel<Integer>> sources = List.of(holding(), holding(), Filler.FROM.start.apply(0, oneThread));
        Channel<Integer> merged = Channels.fanIn(0, oneThread, sources);
        assertThat(merged.toSeq().take(3).toList()).containsExactly(1, 2, 3);
    }

    @Test
    void aWaitForAQueuedTaskEndsOnAnInterruptOrAnElement() throws Exception {
        Channel<Integer> neverFilled = Filler.FROM.start.apply(0, task -> {});
        var interrupted = workers.start(neverFilled::receive).onceBlocked();
        interrupted.thread().interrupt();
        assertThat(interrupted.failure()).isInstanceOf(InterruptedException.class);

        var served = workers.start(neverFilled::receive).onceBlocked();
        neverFilled.send(7);
        assertThat(served.get()).isEqualTo(Option.some(7));
    }

    @Test
    void aForkJoinPoolMakesUpForAThreadThatWaitsOnAChannel() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            Channel<Integer> channel = Channel.bounded(0);
            Future<Option<Integer>> received = pool.submit(channel::receive);
            pool.submit(() -> channel.trySend(1, Duration.ofDays(1))).get();
            assertThat(received.get()).isEqualTo(Option.some(1));
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void anInterruptForTheProducerDoesNotStayOnItsThread() throws Exception {
        List<Runnable> queue = new ArrayList<>();
        Semaphore inSource = new Semaphore(0);
        Channel<Integer> channel = Channels.produce(0, queue::add, out -> {
            inSource.release();
            new CountDownLatch(1).await();
        });
        var worker = workers.start(() -> {
            queue.get(0).run();
            return Thread.interrupted();
        });
        inSource.acquire();
        channel.cancel();
        assertThat(worker.get()).isFalse();
    }

    @Test
    void aFailureThatNoReceiverMetIsReportedWhenTheLastOneLeaves() throws Exception {
        RuntimeException failure = new ArithmeticException();
        Supplier<List<Channel<Integer>>> failed = () -> {
            Channel<Integer> source = holding();
            source.closeExceptionally(failure);
            return Channels.fanOut(source, 2, 1, Runnable::run);
        };
        List<Channel<Integer>> ignored = failed.get();
        List<Channel<Integer>> met = failed.get();
        assertThatThrownBy(met.get(0)::receive).isSameAs(failure);
        workers.execute(() -> List.of(met.get(0), met.get(1), ignored.get(0), ignored.get(1), ignored.get(1))
                .forEach(Channel::cancel));
        assertThat(workers.nextUncaught()).isSameAs(failure);
    }
}
