package dev.funjvm.lo.internal.channel;

import org.jspecify.annotations.Nullable;

/** A place in a channel's line: a sender with its element, or a receiver about to be given one. */
final class Waiter<T> {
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

    Waiter(Wait wait, @Nullable T element) {
        this.wait = wait;
        this.isSender = element != null;
        this.element = element;
    }

    boolean wasServed() {
        return wait.endedBy(this);
    }
}
