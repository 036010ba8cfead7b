package dev.funjvm.lo.internal.time;

import org.jspecify.annotations.Nullable;

/** A wait that blocks no thread. Its owner is called back, and then either takes the result or withdraws. */
public interface StartedWait<R extends @Nullable Object> {
    void start();

    R result();

    /** Tells whether the wait is left without effect. */
    boolean withdraw();
}
