package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ReliefTest {
    @AutoClose("shutdownNow")
    private final ExecutorService single = Executors.newSingleThreadExecutor();

    private final CompletableFuture<Thread> waiter = new CompletableFuture<>();

    @Test
    void aProducerThatStartsAfterItsStarterParkedIsNoticed() {
        Promise<Integer> queued = queueBehindALateProducer();
        waiter.complete(Thread.currentThread());
        assertThat(queued.join()).isEqualTo(42);
    }

    @Test
    void aProducerThatStartsAfterItsStartersTaskParkedIsNoticed() {
        Promise<Integer> queued = queueBehindALateProducer();
        Promise<Integer> task = Promise.of(() -> {
            waiter.complete(Thread.currentThread());
            return queued.join();
        });
        assertThat(task.toCompletableFuture())
                .succeedsWithin(Duration.ofSeconds(20))
                .isEqualTo(42);
    }

    @Test
    void aProducerThatItsExecutorDropsIsLetGo() throws InterruptedException {
        WeakReference<Object> captured = captureInDroppedProducer();
        for (int tries = 0; tries < 100 && captured.get() != null; tries++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(captured.get()).isNull();
    }

    private Promise<Integer> queueBehindALateProducer() {
        single.execute(() -> {
            while (!(LockSupport.getBlocker(waiter.join()) instanceof Waiters)) {
                LockSupport.parkNanos(100_000);
            }
        });
        var unused = Promise.of(Threads.apart(single), () -> {
            new Semaphore(0).acquire();
            return 0;
        });
        return Promise.of(single, () -> 42);
    }

    private static WeakReference<Object> captureInDroppedProducer() {
        Object captured = new Object();
        Executor dropping = task -> {};
        var unused = Promise.of(Threads.apart(dropping), () -> captured);
        return new WeakReference<>(captured);
    }
}
