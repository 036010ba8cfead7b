package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unchecked;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimerTest {
    private static final Duration MOMENT = Duration.ofMillis(50);

    @Test
    void aTaskInheritsNothingFromAnyCaller() throws Exception {
        ThreadLocal<String> context = new InheritableThreadLocal<>();
        ClassLoader own = new ClassLoader() {};
        CompletableFuture<List<Object>> seen = new CompletableFuture<>();
        Thread caller = new Thread(() -> {
            context.set("A");
            Threads.schedule(
                    Duration.ZERO,
                    () -> seen.complete(
                            Arrays.asList(context.get(), Thread.currentThread().getContextClassLoader())));
        });
        caller.setContextClassLoader(own);
        caller.start();
        assertThat(seen.get()).containsExactly(null, ClassLoader.getSystemClassLoader());
    }

    @Test
    void aSlowTaskHoldsUpNoOtherAndAWithdrawnOneNeverRuns() throws Exception {
        CountDownLatch secondRang = new CountDownLatch(1);
        CompletableFuture<String> first = new CompletableFuture<>();
        Threads.schedule(Duration.ofDays(1), () -> first.complete("withdrawn")).run();
        Threads.schedule(
                Duration.ZERO,
                () -> first.complete("slow: " + Result.run(secondRang::await).isOk()));
        Threads.schedule(MOMENT, secondRang::countDown);
        assertThat(first.get()).isEqualTo("slow: true");
    }

    @Test
    void aCrowdOfTimeoutsSharesItsThreads() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        List<Promise<Object>> requests = Stream.generate(() -> Promise.create(resolver -> {})
                        .timeout(MOMENT)
                        .recover(timeout -> threads.add(Thread.currentThread())))
                .limit(10_000)
                .toList();
        assertThat(Promise.all(requests).join()).hasSize(10_000);
        assertThat(threads).hasSizeLessThan(200);
    }

    @Test
    void aStallIsAnsweredWithAFewThreadsAtATime() throws InterruptedException {
        CountDownLatch manyAreStuck = new CountDownLatch(150);
        long start = System.nanoTime();
        for (int alarm = 0; alarm < 1_000; alarm++) {
            Threads.schedule(Duration.ZERO, Unchecked.runnable(() -> {
                manyAreStuck.countDown();
                manyAreStuck.await();
            }));
        }
        manyAreStuck.await();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(150));
    }

    @Test
    void timeoutsFireWhileEveryCarrierSpins() {
        Task<Boolean> spinning = Task.of(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return true;
        });
        int cores = Runtime.getRuntime().availableProcessors();
        Task<?> nested = Task.all(Stream.generate(() -> spinning).limit(cores).toList());
        for (Task<?> task : List.of(spinning, nested)) {
            assertThat(Stream.generate(() -> task.timeout(MOMENT).start())
                            .limit(cores)
                            .toList())
                    .allMatch(promise -> promise.joinCatching().error().orElseThrow() instanceof TimeoutException);
        }
    }

    @Test
    void aSlowStepDoesNotTurnAValueIntoATimeout() {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        CompletableFuture<Boolean> stepMayEnd = new CompletableFuture<>();
        Promise<Integer> promise = Promise.from(source);
        var unused = promise.map(value -> stepMayEnd.get());
        Promise<Integer> limited = promise.timeout(Duration.ofDays(1));
        Promise<Integer> raced = Promise.race(List.of(promise));
        Promise.of(() -> source.complete(7));
        assertThat(limited.join()).isEqualTo(7);
        assertThat(raced.join()).isEqualTo(7);
        stepMayEnd.complete(true);
    }
}
