package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * An executor for tests, and the check after each test that no thread was left behind and no failure went unseen. Its
 * own threads are checked on any JVM; those of the default executor where they are not virtual, and so can be listed.
 */
public final class Workers implements Executor, BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_MILLIS = 30_000;

    private final Queue<CompletableFuture<Thread>> started = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<Throwable> uncaught = new LinkedBlockingQueue<>();
    private Set<Thread> before = Set.of();

    /** Work in the background, and the thread it is on. */
    public record Job<T>(Thread thread, Future<T> result) {
        @CanIgnoreReturnValue
        public T get() throws Exception {
            return result.get();
        }

        public Throwable failure() {
            return catchThrowable(result::get).getCause();
        }

        @CanIgnoreReturnValue
        public Job<T> onceBlocked() {
            while (thread.getState() != Thread.State.WAITING && !result.isDone()) {
                LockSupport.parkNanos(50_000);
            }
            return this;
        }
    }

    @Override
    public void execute(Runnable task) {
        var unused = launch(task);
    }

    public <T> Job<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        return new Job<>(launch(task).join(), task);
    }

    public Throwable nextUncaught() throws InterruptedException {
        return uncaught.take();
    }

    public void awaitIdle() throws InterruptedException {
        for (CompletableFuture<Thread> next = started.poll(); next != null; next = started.poll()) {
            assertEnds(next.join());
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        before = Thread.getAllStackTraces().keySet();
    }

    @Override
    public void afterEach(ExtensionContext context) throws InterruptedException {
        assertThat(Thread.interrupted()).as("interrupt flag left set").isFalse();
        awaitIdle();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("funjvm") && !before.contains(thread)) {
                assertEnds(thread);
            }
        }
        assertThat(uncaught).isEmpty();
    }

    private CompletableFuture<Thread> launch(Runnable task) {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        started.add(thread);
        Threads.executor().execute(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((dying, failure) -> uncaught.add(failure));
            thread.complete(Thread.currentThread());
            task.run();
        });
        return thread;
    }

    private static void assertEnds(Thread thread) throws InterruptedException {
        thread.join(PATIENCE_MILLIS);
        assertThat(thread.isAlive())
                .as("left behind at %s", List.of(thread.getStackTrace()))
                .isFalse();
    }
}
