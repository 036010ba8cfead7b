package dev.funjvm.mo.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/** The one place that makes threads: virtual ones where the JVM has them, and daemons otherwise. */
public final class DefaultThreads {
    public static final Executor EXECUTOR =
            task -> create(requireNonNull(task, "task is null")).start();

    private static final String NAME = "funjvm";
    private static final ThreadFactory FACTORY = virtualOrDaemon();

    private DefaultThreads() {}

    public static Thread create(Runnable task) {
        Thread thread = FACTORY.newThread(task);
        thread.setName(NAME);
        return thread;
    }

    /** Returns a thread for another caller's work, which must not inherit this one's thread-locals. */
    public static Thread stranger(Runnable task) {
        Thread thread = neutral(NAME, task);
        thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
        return thread;
    }

    /** Returns a platform thread, since a virtual one needs a free carrier, that inherits nothing from its creator. */
    public static Thread neutral(String name, Runnable task) {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread thread;
        try {
            thread = new Thread(root, task, name, 0, /* inheritThreadLocals= */ false);
        } catch (LinkageError beforeAndroid14) {
            thread = new Thread(root, task, name);
        }
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        thread.setDaemon(true);
        return thread;
    }

    public static boolean areVirtual() {
        return isVirtual(FACTORY.newThread(() -> {}));
    }

    public static boolean isVirtual(Thread thread) {
        return thread.getClass().getName().equals("java.lang.VirtualThread");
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
