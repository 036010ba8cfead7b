package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import org.jspecify.annotations.Nullable;

/**
 * The making of one copy, on a thread that ends with it. So it stalls no caller, and it has a whole stack: a class whose
 * initializer overflows the stack is lost for the rest of the JVM's life.
 */
record Order(
        Copies copies,
        int home,
        Blueprint<?, ?> blueprint,
        Class<?> shared,
        @Nullable Class<?> downstreamClass) implements Runnable {
    /** The thread loads classes, and so may need a lock that the caller holds. */
    private static final long LONGEST_WAIT_MILLIS = 2_000;

    /** Always a platform thread: the first virtual one would stall the caller while its scheduler is set up. */
    Thread start() {
        Thread thread = new Thread(null, this, "funjvm-copier", 0, /* inheritThreadLocals= */ false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        return thread;
    }

    /** Returns whether {@code thread} has ended. An interrupt ends the wait, and is left for the caller to see. */
    static boolean await(Thread thread) {
        try {
            thread.join(LONGEST_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return !thread.isAlive();
    }

    @Override
    public void run() {
        try {
            copies.fill(home, blueprint, shared, downstreamClass);
        } catch (VirtualMachineError | LinkageError | RuntimeException noCopy) {
            // The shared classes run instead, with the same results.
        }
    }
}
