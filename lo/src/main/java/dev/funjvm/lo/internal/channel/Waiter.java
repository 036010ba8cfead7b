package dev.funjvm.lo.internal.channel;

import org.jspecify.annotations.Nullable;

/**
 * A place in a channel's line: a sender with its element, or a receiver about to be given one. The places of a select
 * share one wait. A plain send or receive is its own, so that a hand-off moves only one object between the cores.
 */
@SuppressWarnings("serial") // Never serialized.
final class Waiter<T> extends BlockingWait {
    final Wait wait;
    final boolean isSender;

    /** Once the waiter is served: the element that passed, or null if the channel was closed. */
    @Nullable
    T element;

    /** Null once the waiter is out of the line. */
    @Nullable
    Waiter<T> previous;

    @Nullable
    Waiter<T> next;

    Waiter(@Nullable Wait shared, @Nullable T element) {
        this.wait = shared == null ? this : shared;
        this.isSender = element != null;
        this.element = element;
    }

    boolean wasServed() {
        return wait.endedBy(this);
    }
}
