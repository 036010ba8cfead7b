package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The elements that {@link Channels#batch} took from a channel, and why it took no more. */
public record Batch<T>(List<T> elements, Batch.End end) {
    /** Why a batch ended. */
    public enum End {
        /** It reached its size. */
        FULL,
        /** Its time ran out. */
        TIMEOUT,
        /** The channel is closed and drained. */
        CLOSED,
        /** The thread was interrupted, and its flag is still set. */
        INTERRUPTED,
        /** The channel was closed with a failure, which the next receive or batch throws. */
        FAILED
    }

    /** Keeps an unmodifiable copy of the elements. */
    public Batch {
        elements = Collections.unmodifiableList(new ArrayList<>(requireNonNull(elements, "elements is null")));
        elements.forEach(element -> requireNonNull(element, "elements contains null"));
        requireNonNull(end, "end is null");
    }
}
