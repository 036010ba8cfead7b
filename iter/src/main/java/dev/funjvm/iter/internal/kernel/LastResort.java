package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.effect.Threads;
import java.lang.ref.Cleaner;
import java.time.Duration;

/** Closes a pulled run whose cursor was abandoned. */
public final class LastResort {
    private static final Cleaner CLEANER = Cleaner.create();

    private LastResort() {}

    /** Closes {@code puller} once {@code cursor} is unreachable, or when the result is cleaned. */
    public static Cleaner.Cleanable register(Object cursor, Puller<?> puller) {
        return CLEANER.register(cursor, () -> close(puller));
    }

    /** Closing runs the user's code and may wait, so it gets a thread other than the cleaner's. */
    private static void close(Puller<?> puller) {
        if (puller.holdsResource()) {
            Threads.schedule(Duration.ZERO, puller::close);
        }
    }
}
