package dev.funjvm.lo.concurrent;

/** What became of an element given to {@link Sender#trySend}. */
public enum SendOutcome {
    /** The element is in the buffer or with a receiver. */
    SENT,
    /** There was no room in time, and the element was not sent. */
    FULL,
    /** The channel is closed, and the element was not sent. */
    CLOSED
}
