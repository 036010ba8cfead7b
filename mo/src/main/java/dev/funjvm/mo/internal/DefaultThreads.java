package dev.funjvm.mo.internal;

import java.util.concurrent.ThreadFactory;

/** Makes virtual threads where the JVM has them, and daemons otherwise. */
public final class DefaultThreads {
    public static final ThreadFactory FACTORY = virtualOrDaemon();

    private DefaultThreads() {}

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
