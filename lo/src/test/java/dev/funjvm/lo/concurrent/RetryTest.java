package dev.funjvm.lo.concurrent;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.effect.Promise;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetryTest extends ConcurrentTestBase {
    private final AtomicInteger calls = new AtomicInteger();
    private final Retry every100ms = Retry.forever().fixedDelay(millis(100)).clock(clock);

    private String failing() throws IOException {
        throw new IOException(String.valueOf(calls.incrementAndGet()));
    }

    @Test
    void theFinalFailureCarriesTheFirstAndTheLatest() {
        Throwable last =
                catchThrowable(() -> Retry.attempts(1000).call(this::failing)).getCause();
        assertThat(last).hasMessage("1000");
        assertThat(last.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("1", "993", "994", "995", "996", "997", "998", "999");
    }

    @Test
    void aReusedExceptionDoesNotGrow() {
        RuntimeException reused = new IllegalStateException();
        for (int run = 0; run < 20; run++) {
            Iterator<RuntimeException> failures =
                    List.of(new RuntimeException(), reused, reused).iterator();
            assertThatThrownBy(() -> Retry.attempts(3).run(() -> {
                        throw failures.next();
                    }))
                    .isSameAs(reused);
        }
        assertThat(reused.getSuppressed()).hasSize(8);
    }

    @Test
    void delaysStayWithinTheCapAndKeepTheirJitter() {
        Retry retry = Retry.forever()
                .exponentialDelay(millis(10))
                .jitter(millis(50), new SplittableRandom(7))
                .maxDelay(millis(1000));
        List<Duration> delays =
                LongStream.rangeClosed(1, 200).mapToObj(retry::delayAfter).toList();
        assertThat(delays).allSatisfy(delay -> assertThat(delay).isBetween(Duration.ZERO, millis(1000)));
        assertThat(Set.copyOf(delays.subList(100, 200))).hasSizeGreaterThan(20);
        assertThat(Retry.forever().exponentialDelay(millis(1)).delayAfter(Long.MAX_VALUE))
                .isEqualTo(Duration.ofNanos(Long.MAX_VALUE));
    }

    @Test
    void tellsTheListenerUntilTheDeadline() {
        List<String> log = new ArrayList<>();
        Retry retry = Retry.forever()
                .exponentialDelay(millis(100))
                .deadline(millis(700))
                .clock(ManualClock.skippingSleep())
                .onRetry(failed -> log.add(
                        failed.elapsed().toMillis() + "+" + failed.delay().toMillis()));
        assertThatThrownBy(() -> retry.call(this::failing)).hasRootCauseMessage("4");
        assertThat(log).containsExactly("0+100", "100+200", "300+400");
    }

    @Test
    void neverRetriesAnErrorAnInterruptOrACancellation() {
        for (Throwable stop : List.of(new LinkageError(), new InterruptedException(), new CancellationException())) {
            calls.set(0);
            assertThatThrownBy(() -> Retry.attempts(3).run(() -> {
                        calls.incrementAndGet();
                        if (stop instanceof Error error) {
                            throw error;
                        }
                        throw (Exception) stop;
                    }))
                    .matches(thrown -> thrown == stop || thrown.getCause() == stop);
            assertThat(calls).hasValue(1);
            assertThat(Thread.interrupted()).isEqualTo(stop instanceof InterruptedException);
        }
    }

    @Test
    void anInterruptStopsNestedRetries() throws Exception {
        var caller = workers.start(() -> {
            Throwable thrown = catchThrowable(() -> every100ms.call(() -> every100ms.call(this::failing)));
            assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
            assertThat(thrown.getCause().getSuppressed()).hasSize(1);
            return Thread.interrupted();
        });
        clock.awaitAlarms(1);
        caller.thread().interrupt();
        assertThat(caller.get()).isTrue();
        assertThat(calls).hasValue(1);
    }

    @Test
    void aFailingListenerKeepsTheFailure() {
        Retry retry = Retry.attempts(2).onRetry(failed -> {
            throw new IllegalStateException("listener");
        });
        assertThatThrownBy(() -> retry.call(this::failing))
                .hasMessage("listener")
                .hasSuppressedException(new IOException("1"));
    }

    @Test
    void retriesInTheBackgroundOnTheClock() {
        Promise<String> promise =
                every100ms.callAsync(Runnable::run, () -> calls.get() < 2 ? failing() : stamped("ok"));
        advanceTo(1000);
        assertThat(promise.join()).isEqualTo("ok@200");
    }

    @Test
    void aBackgroundRetryWithoutDelayDoesNotGrowTheStack() {
        assertThat(Retry.attempts(10_000)
                        .callAsync(Runnable::run, this::failing)
                        .joinCatching()
                        .error()
                        .orElseThrow())
                .hasMessage("10000");
    }

    @Test
    void cancellingRemovesTheAlarm() throws Exception {
        Promise<String> promise = every100ms.callAsync(workers, this::failing);
        clock.awaitAlarms(1);
        promise.cancel();
        assertThat(clock.pendingAlarms()).isZero();
        advanceTo(1000);
        assertThat(calls).hasValue(1);
    }

    @Test
    void cancellingInterruptsTheAttempt() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Promise<Option<Integer>> promise = every100ms.callAsync(workers, () -> {
            running.countDown();
            return holding().receive();
        });
        running.await();
        assertThat(promise.cancel()).isTrue();
        workers.awaitIdle();
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void anErrorSettlesThePromise() {
        Promise<String> promise = every100ms.callAsync(workers, () -> {
            throw new LinkageError();
        });
        assertThatThrownBy(promise::join).isInstanceOf(LinkageError.class);
    }

    @Test
    void checksArguments() {
        assertThatThrownBy(() -> Retry.attempts(0)).hasMessage("attempts must be at least 1, but is 0");
        assertThatThrownBy(() -> every100ms.exponentialDelay(millis(1), Double.NaN))
                .hasMessage("factor must be finite and at least 1, but is NaN");
    }

    @Test
    void jitterSpreadsADelayToBothSides() {
        Retry retry = every100ms.jitter(millis(10), new SplittableRandom(7));
        assertThat(LongStream.rangeClosed(1, 200).mapToObj(retry::delayAfter))
                .allSatisfy(delay -> assertThat(delay).isBetween(millis(90), millis(110)))
                .anySatisfy(delay -> assertThat(delay).isLessThan(millis(95)))
                .anySatisfy(delay -> assertThat(delay).isGreaterThan(millis(105)));
    }

    @Test
    void aFactorOfOneKeepsTheDelay() {
        assertThat(Retry.forever().exponentialDelay(millis(10), 1).delayAfter(5))
                .isEqualTo(millis(10));
    }

    @Test
    void delaysAtTheCapOrNearZeroAreSpreadEvenly() {
        Retry retry = Retry.forever()
                .exponentialDelay(millis(1000))
                .maxDelay(millis(30_000))
                .jitter(millis(5000), new SplittableRandom(1));
        assertThat(sharesBySecond(retry, 20))
                .containsOnlyKeys(25L, 26L, 27L, 28L, 29L)
                .allSatisfy((second, count) -> assertThat(count).isBetween(1800L, 2200L));
        assertThat(sharesBySecond(retry, 1))
                .hasSize(6)
                .allSatisfy((second, count) -> assertThat(count).isBetween(1500L, 1850L));
    }

    private static Map<Long, Long> sharesBySecond(Retry retry, int attempt) {
        return Stream.generate(() -> retry.delayAfter(attempt))
                .limit(10_000)
                .collect(groupingBy(Duration::toSeconds, counting()));
    }

    @Test
    void anInterruptedPipeReadIsNotRetried() throws Exception {
        try (PipedInputStream pipe = new PipedInputStream(new PipedOutputStream())) {
            assertThatThrownBy(() -> Retry.attempts(3).call(() -> {
                        calls.incrementAndGet();
                        Thread.currentThread().interrupt();
                        return pipe.read();
                    }))
                    .hasCauseInstanceOf(InterruptedIOException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(calls).hasValue(1);
    }

    @Test
    void anAttemptThatThePoolsOwnerCancelsSettlesThePromise() {
        List<Runnable> queue = new ArrayList<>();
        Promise<String> promise = every100ms.callAsync(queue::add, this::failing);
        queue.get(0).run();
        advanceTo(100);
        ((Future<?>) queue.get(1)).cancel(false);
        assertThatThrownBy(promise::join).isInstanceOf(CancellationException.class);
    }

    @Test
    void anAttemptThatSwallowsTheCancellationIsTheLastAndIsReported() throws Exception {
        Semaphore running = new Semaphore(0);
        Semaphore cancelled = new Semaphore(0);
        Promise<String> promise = Retry.forever().callAsync(workers, () -> {
            running.release();
            cancelled.acquireUninterruptibly();
            Thread.interrupted();
            return failing();
        });
        running.acquire();
        promise.cancel();
        cancelled.release();
        assertThat(workers.nextUncaught()).hasMessage("1");
    }

    @Test
    void cancellingALaterStepCancelsTheRetry() {
        every100ms.callAsync(Runnable::run, this::failing).map(String::length).cancel();
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aJobMayWaitForARetryOnItsOwnSingleThread() {
        ExecutorService oneThread = Executors.newSingleThreadExecutor();
        Retry retry = Retry.attempts(2).fixedDelay(millis(1));
        try {
            assertThat(Promise.of(
                                    oneThread,
                                    () -> retry.callAsync(oneThread, () -> calls.get() < 1 ? failing() : "ok")
                                            .join())
                            .join())
                    .isEqualTo("ok");
        } finally {
            oneThread.shutdownNow();
        }
    }

    @Test
    void aLongBackgroundRetryKeepsItsStackShort() {
        Promise<String> promise = every100ms.callAsync(Runnable::run, () -> calls.get() < 20_000 ? failing() : "ok");
        clock.advance(Duration.ofDays(1));
        assertThat(promise.join()).isEqualTo("ok");
    }
}
