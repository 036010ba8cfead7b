package dev.funjvm.iter.internal.support;

import dev.funjvm.mo.Unchecked;

/** Lets long work that never waits answer an interrupt. */
public final class Interruption {
    private Interruption() {}

    /** Throws if this thread is interrupted, and leaves the flag set. {@code when} ends the message. */
    public static void check(String when) {
        if (Thread.currentThread().isInterrupted()) {
            throw Unchecked.wrap(new InterruptedException("interrupted " + when));
        }
    }
}
