package dev.funjvm.lo.internal.channel;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One wait, on one channel or on several. It ends exactly once: a partner serves one of its {@link Waiter}s, or it is
 * given up. Both are a compare-and-set of the inherited reference, which is why no element is lost or passed twice.
 */
@SuppressWarnings("serial") // Extended only to save an object; never serialized.
abstract class Wait extends AtomicReference<@Nullable Object> {
    /** Ends the wait unless it has ended, and tells whether it did. {@code reason} is a waiter if one was served. */
    final boolean end(Object reason) {
        return compareAndSet(null, reason);
    }

    final boolean hasEnded() {
        return get() != null;
    }

    final boolean endedBy(Object reason) {
        return get() == reason;
    }

    /** Tells whether a receiver that is served leaves its element in the channel, to take it or not when it goes on. */
    abstract boolean reserves();

    /** Tells the owner that a waiter was served. It is called under no lock, and must not throw. */
    abstract void wake();
}
