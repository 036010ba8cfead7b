package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/** The one place that decides what funjvm's background work runs on. */
public final class Threads {
    private static final ThreadFactory FACTORY = virtualOrDaemon();
    private static final Executor THREAD_PER_TASK = task -> {
        Thread thread = FACTORY.newThread(requireNonNull(task, "task is null"));
        thread.setName("funjvm");
        thread.start();
    };

    private Threads() {}

    /**
     * Returns the executor used where none is given. It starts a thread named {@code funjvm} for each task: a virtual
     * one where the JVM has them, a daemon otherwise. No thread outlives its task or keeps the JVM alive.
     *
     * <pre>{@code
     * CompletableFuture.supplyAsync(() -> Thread.currentThread().isDaemon(), Threads.executor()).get(); // => true
     * }</pre>
     */
    public static Executor executor() {
        return THREAD_PER_TASK;
    }

    private static ThreadFactory virtualOrDaemon() {
        try {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            return (ThreadFactory) Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder);
        } catch (ReflectiveOperationException beforeJava21) {
            return task -> {
                Thread thread = new Thread(task);
                thread.setDaemon(true);
                return thread;
            };
        }
    }
}
