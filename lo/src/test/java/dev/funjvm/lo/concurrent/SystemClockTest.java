package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.effect.Promise;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SystemClockTest extends ConcurrentTestBase {
    private final RejectedExecutionException refusal = new RejectedExecutionException();
    private final BlockingQueue<Throwable> reported = new LinkedBlockingQueue<>();

    /** Refuses its first task, from a thread whose reports it records. */
    private AlarmClock refusingOnce() {
        AtomicBoolean hasRefused = new AtomicBoolean();
        return AlarmClock.system(task -> {
            if (!hasRefused.getAndSet(true)) {
                Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> reported.add(failure));
                throw refusal;
            }
            workers.execute(task);
        });
    }

    @Test
    void aSlowTaskOnADirectExecutorHoldsUpNoOtherClock() throws Exception {
        CompletableFuture<Boolean> running = new CompletableFuture<>();
        CompletableFuture<Boolean> otherRang = new CompletableFuture<>();
        AlarmClock.system(Runnable::run).schedule(Duration.ZERO, () -> {
            running.complete(true);
            otherRang.join();
        });
        running.get();
        AlarmClock.system().schedule(millis(1), () -> otherRang.complete(true));
        assertThat(otherRang.get()).isTrue();
    }

    @Test
    void tasksReachTheExecutorInOrderAndWithAClearFlag() throws Exception {
        AlarmClock direct = AlarmClock.system(Runnable::run);
        Channel<Integer> rung = Channel.unbounded();
        long start = direct.nanoTime();
        IntStream.range(0, 200)
                .forEach(n -> direct.scheduleAt(start + n * 10_000L, () -> {
                    rung.trySend(Thread.currentThread().isInterrupted() ? -1 : n);
                    Thread.currentThread().interrupt();
                }));
        assertThat(rung.toSeq().take(200).toList())
                .isEqualTo(IntStream.range(0, 200).boxed().toList());
    }

    @Test
    void anAlarmRingsAfterAnEarlierOneWasCancelled() throws Exception {
        AlarmClock system = AlarmClock.system(workers);
        CompletableFuture<Boolean> rung = new CompletableFuture<>();
        Alarm early = system.schedule(millis(5), () -> {});
        system.schedule(millis(10), () -> rung.complete(true));
        early.cancel();
        assertThat(rung.get()).isTrue();
    }

    @Test
    void aTasksFailureIsReported() throws Exception {
        Error failure = new LinkageError();
        AlarmClock.system(workers).scheduleAt(Long.MIN_VALUE, () -> {
            throw failure;
        });
        assertThat(workers.nextUncaught()).isSameAs(failure);
    }

    @Test
    void aRefusalIsReportedAndLaterAlarmsRing() throws Exception {
        AlarmClock system = refusingOnce();
        CompletableFuture<String> rung = new CompletableFuture<>();
        system.schedule(Duration.ZERO, () -> rung.complete("refused"));
        system.schedule(Duration.ZERO, () -> rung.complete("next"));
        assertThat(reported.take()).isSameAs(refusal);
        assertThat(rung.get()).isEqualTo("next");
    }

    @Test
    void aRefusalLeavesADebouncerNoValueBehind() throws Exception {
        BlockingQueue<String> delivered = new LinkedBlockingQueue<>();
        try (Debouncer<String> debouncer =
                Debouncer.builder(millis(1)).clock(refusingOnce()).build(delivered::add)) {
            for (String value : List.of("a", "b", "c")) {
                debouncer.submit(value);
                assertThat(delivered.take()).isEqualTo(value);
            }
        }
        assertThat(reported).containsExactly(refusal);
    }

    @Test
    void aRefusalFailsARetry() {
        IOException failure = new IOException();
        Promise<String> promise = Retry.attempts(2)
                .fixedDelay(millis(1))
                .clock(refusingOnce())
                .callAsync(() -> {
                    throw failure;
                });
        assertThatThrownBy(promise::join).isSameAs(refusal).hasSuppressedException(failure);
    }

    @Test
    void aCrowdOfRetriesSharesTheThreadsThatSubmitIt() {
        Set<Thread> submitters = ConcurrentHashMap.newKeySet();
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Executor recording = attempt -> {
            submitters.add(Thread.currentThread());
            pool.execute(attempt);
        };
        Retry twice = Retry.attempts(2).fixedDelay(millis(20)).retryIfValue(value -> true);
        List<Promise<Integer>> requests = IntStream.range(0, 1_000)
                .mapToObj(n -> twice.callAsync(recording, () -> n))
                .toList();
        assertThat(Promise.all(requests).join()).hasSize(1_000);
        pool.shutdown();
        assertThat(submitters).hasSizeLessThan(100);
    }

    @Test
    void aRetrySeesNothingOfAnotherCallerWhoseAlarmIsPending() throws Exception {
        InheritableThreadLocal<String> tenant = new InheritableThreadLocal<>();
        ClassLoader othersLoader = new ClassLoader() {};
        Alarm others = workers.start(() -> {
                    tenant.set("other");
                    Thread.currentThread().setContextClassLoader(othersLoader);
                    return AlarmClock.system().schedule(Duration.ofDays(1), () -> {});
                })
                .get();
        List<Object> seen = new CopyOnWriteArrayList<>();
        Retry.attempts(2)
                .fixedDelay(millis(1))
                .retryIfValue(value -> true)
                .callAsync(() -> {
                    seen.add(tenant.get());
                    return seen.add(Thread.currentThread().getContextClassLoader());
                })
                .join();
        others.cancel();
        assertThat(seen).hasSize(4).doesNotContain("other", othersLoader);
    }

    @Test
    void aTimeLimitRingsWhileTheAttemptOccupiesTheClocksExecutor() {
        Promise<Option<Integer>> promise = Retry.attempts(2)
                .fixedDelay(millis(1))
                .attemptTimeout(millis(1))
                .clock(AlarmClock.system(Runnable::run))
                .callAsync(Runnable::run, holding()::receive);
        assertThatThrownBy(promise::join).hasCauseInstanceOf(TimeoutException.class);
    }
}
