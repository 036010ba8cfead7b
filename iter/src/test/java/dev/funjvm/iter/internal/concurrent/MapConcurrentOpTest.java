package dev.funjvm.iter.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapConcurrentOpTest {
    private final Blocker blocker = new Blocker();
    private final RuntimeException failure = new IllegalStateException("failed");

    @Test
    void runsAsManyAtOnceAsTheLimitAndNoMore() {
        CyclicBarrier allFour = new CyclicBarrier(4);
        AtomicInteger inFlight = new AtomicInteger();
        List<Integer> numbers = IntSeq.range(0, 40).boxed().toList();
        Seq<Integer> mapped = Seq.from(numbers)
                .peek(n -> assertThat(inFlight.incrementAndGet()).isLessThanOrEqualTo(4))
                .mapConcurrent(4, n -> {
                    allFour.await();
                    return n;
                })
                .peek(n -> inFlight.decrementAndGet());
        assertThat(mapped.toList()).isEqualTo(numbers);
    }

    @Test
    void anInterruptEndsARunThatNeverHasToWait() {
        List<Integer> passed = new ArrayList<>();
        Result<?> run = Result.run(
                () -> Seq.of(1, 2, 3).mapConcurrent(2, Runnable::run, n -> n).forEach(n -> {
                    passed.add(n);
                    Thread.currentThread().interrupt();
                }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.error().orElseThrow()).hasCauseInstanceOf(InterruptedException.class);
        assertThat(passed).containsExactly(1);
    }

    @Test
    void unorderedResultsPassASlowCall() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        Seq<String> results =
                Seq.of(slow, CompletableFuture.completedFuture("fast")).mapConcurrentUnordered(2, Future::get);
        assertThat(results.peek(s -> slow.complete("slow")).toList()).containsExactly("fast", "slow");
    }

    @Test
    void aLaterFailureInterruptsAnEarlierCallAndWaitsForIt() {
        Seq<Object> seq = Seq.of(1, 2).mapConcurrent(2, n -> {
            if (n == 1) {
                return blocker.block();
            }
            throw blocker.onceBlocked(failure);
        });
        assertThatThrownBy(seq::toList).isSameAs(failure).hasNoSuppressedExceptions();
        assertThat(blocker.hasLeft()).isTrue();
    }

    @Test
    void anEarlyStopInterruptsTheRestAndWaitsForIt() {
        Seq<String> seq = Seq.of(1, 2).mapConcurrent(2, n -> n == 1 ? blocker.onceBlocked("a") : blocker.block());
        assertThat(seq.firstOr(null)).isEqualTo("a");
        assertThat(blocker.hasLeft()).isTrue();
    }

    @Test
    void aFailureWhileCleaningUpIsReported() {
        Seq<String> seq = Seq.of(1, 2).mapConcurrent(2, n -> {
            try {
                return n == 1 ? blocker.onceBlocked("a") : blocker.block();
            } catch (InterruptedException e) {
                throw failure;
            }
        });
        assertThatThrownBy(seq::first).isSameAs(failure);
    }

    @Test
    void interruptingTheCallerEndsTheCalls() {
        Thread caller = Thread.currentThread();
        Throwable thrown = catchThrowable(() -> Seq.of(1)
                .mapConcurrent(1, n -> {
                    caller.interrupt();
                    return blocker.block();
                })
                .count());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class).hasNoSuppressedExceptions();
        assertThat(blocker.hasLeft()).isTrue();
    }

    @Test
    void aCallThatIsStillQueuedAtTheStopNeverStarts() {
        List<Runnable> queued = new ArrayList<>();
        List<Integer> started = new ArrayList<>();
        Seq<Integer> source = Seq.of(1, 2).concat(Seq.failing(failure));
        assertThatThrownBy(
                        () -> source.mapConcurrent(3, queued::add, started::add).count())
                .isSameAs(failure);
        queued.forEach(Runnable::run);
        assertThat(queued).hasSize(2);
        assertThat(started).isEmpty();
    }

    @Test
    void aRejectionReachesTheCaller() {
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        assertThatThrownBy(() ->
                        Seq.of(1).mapConcurrent(Integer.MAX_VALUE, full, n -> n).count())
                .isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void onlyRealFailuresSuppressedByTheInterruptAreReported() {
        RuntimeException later = new IllegalStateException("later");
        Seq<String> seq = Seq.of(1, 2).mapConcurrent(2, n -> {
            try {
                return n == 1 ? blocker.onceBlocked("a") : blocker.block();
            } catch (InterruptedException e) {
                List.of(new InterruptedException(), failure, later).forEach(e::addSuppressed);
                throw e;
            }
        });

        assertThatThrownBy(seq::first).isSameAs(failure);
        assertThat(failure.getSuppressed()).containsExactly(later);
    }

    @Test
    void aCallThatAnswersTheInterruptLikeASocketHasNotFailed() {
        Seq<String> seq = Seq.of(1, 2).mapConcurrent(2, n -> {
            try {
                return n == 1 ? blocker.onceBlocked("a") : blocker.block();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("Closed by interrupt");
            }
        });
        assertThat(seq.firstOr(null)).isEqualTo("a");
    }

    @Test
    void workersLastForTheRun() {
        Seq<Thread> threads = IntSeq.range(0, 2_000).boxed().mapConcurrent(3, n -> Thread.currentThread());
        assertThat(threads.toSet()).hasSizeBetween(1, 3);
    }

    @Test
    void aPausedRunLeavesAGivenExecutorFree() throws Exception {
        ExecutorService single = Executors.newSingleThreadExecutor();
        try (Cursor<Integer> cursor =
                Seq.iterate(1, n -> n + 1).mapConcurrent(2, single, n -> n).pull()) {
            assertThat(cursor.next()).isEqualTo(1);
            assertThat(single.submit(() -> "free").get()).isEqualTo("free");
            assertThat(cursor.take(3)).containsExactly(2, 3, 4);
        } finally {
            single.shutdown();
        }
    }

    @Test
    void sharesOneThreadWithTheProducersBeforeIt() {
        ExecutorService single = Executors.newSingleThreadExecutor();
        try {
            Seq<Integer> numbers = IntSeq.range(0, 50).boxed();
            assertThat(numbers.prefetch(1, single)
                            .prefetch(1, single)
                            .mapConcurrent(2, single, n -> n)
                            .toList())
                    .isEqualTo(numbers.toList());
        } finally {
            single.shutdown();
        }
    }

    @Test
    void aFailureLeavesOpenTheChannelThatTheCallerReads(@TempDir Path folder) throws IOException {
        try (FileChannel file = FileChannel.open(Files.writeString(folder.resolve("data"), "x"))) {
            Seq<Integer> reads = Seq.generate(Unchecked.supplier(() -> file.read(ByteBuffer.allocate(1), 0)));
            for (int run = 0; run < 20; run++) {
                assertThatThrownBy(reads.mapConcurrent(16, this::fail)::count).isSameAs(failure);
            }
            assertThat(file.isOpen()).isTrue();
        }
    }

    @Test
    void aFailureEndsOurOwnWaitInTheSourceWithoutAnInterrupt() {
        assertEndsWithoutAnInterrupt(Promise.create(resolver -> {})::join);
    }

    @Test
    void aFailureEndsTheWaitForAnotherReaderWithoutAnInterrupt() throws InterruptedException {
        CountDownLatch isDrawing = new CountDownLatch(1);
        Seq<Object> shared = Seq.generate(() -> {
                    isDrawing.countDown();
                    return Promise.create(resolver -> {}).join();
                })
                .memoize();
        Promise<?> otherReader = Promise.of(shared::first);
        isDrawing.await();
        assertEndsWithoutAnInterrupt(shared::first);
        otherReader.cancel();
    }

    private void assertEndsWithoutAnInterrupt(Supplier<?> wait) {
        List<Object> endOfWait = new ArrayList<>();
        BlockingQueue<Runnable> queued = new LinkedBlockingQueue<>();
        Seq<Integer> source = Seq.produce(out -> {
            out.emit(1);
            Threads.executor().execute(queued.remove());
            endOfWait.add(catchThrowable(wait::get).getClass());
            endOfWait.add(Thread.currentThread().isInterrupted());
        });
        assertThatThrownBy(source.mapConcurrent(2, queued::add, this::fail)::count)
                .isSameAs(failure);
        assertThat(endOfWait).containsExactly(CancellationException.class, false);
    }

    private int fail(int element) {
        throw failure;
    }

    @Test
    void aFailureEndsAWaitingDrawAfterTheResultsThatWereReady() {
        CountDownLatch secondMayFail = new CountDownLatch(1);
        BlockingQueue<Runnable> queued = new LinkedBlockingQueue<>();
        List<Integer> passed = new ArrayList<>();
        Seq<Integer> source = Seq.produce(out -> {
            if (out.emit(1) && out.emit(2)) {
                new Thread(queued.take()).start();
                secondMayFail.countDown();
                blocker.block();
            }
        });
        Seq<Integer> mapped = source.mapConcurrent(3, queued::add, n -> {
            if (n == 2) {
                secondMayFail.await();
                throw failure;
            }
            return n;
        });
        assertThatThrownBy(() -> mapped.forEach(passed::add)).isSameAs(failure).hasNoSuppressedExceptions();
        assertThat(passed).containsExactly(1);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aFailureNeverInterruptsTheDownstream() {
        CountDownLatch consuming = new CountDownLatch(1);
        CompletableFuture<Thread> failing = new CompletableFuture<>();
        Seq<Integer> mapped = Seq.of(1, 2, 3).mapConcurrent(2, task -> new Thread(task).start(), n -> {
            if (n == 2) {
                failing.complete(Thread.currentThread());
                consuming.await();
                throw failure;
            }
            failing.get();
            return n;
        });
        List<Boolean> undisturbed = new ArrayList<>();
        assertThatThrownBy(() -> mapped.forEach(n -> {
                    consuming.countDown();
                    undisturbed.add(Result.run(failing.join()::join).isOk());
                }))
                .isSameAs(failure);
        assertThat(undisturbed).containsExactly(true);
    }

    @Test
    void aFlagThatOneCallLeavesSetDoesNotReachTheNext() {
        Seq<Boolean> flags = Seq.of(1, 2, 3).mapConcurrent(1, n -> {
            boolean wasSet = Thread.currentThread().isInterrupted();
            Thread.currentThread().interrupt();
            return wasSet;
        });
        assertThat(flags.toList()).containsExactly(false, false, false);
    }
}
