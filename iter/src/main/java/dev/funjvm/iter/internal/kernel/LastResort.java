package dev.funjvm.iter.internal.kernel;

import java.lang.ref.Cleaner;

/** Closes a pulled run whose cursor was abandoned. */
public final class LastResort {
    private static final Cleaner CLEANER = Cleaner.create();

    private LastResort() {}

    /** Closes {@code puller} once {@code cursor} is unreachable, or when the result is cleaned. */
    public static Cleaner.Cleanable register(Object cursor, Puller<?> puller) {
        return CLEANER.register(cursor, () -> close(puller));
    }

    /** A cleaner drops what its action throws, and no caller is left to tell. */
    private static void close(Puller<?> puller) {
        try {
            puller.close();
        } catch (Throwable failure) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        }
    }
}
