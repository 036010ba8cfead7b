package dev.funjvm.lo.internal.time;

/** The check with which every blocking call begins and ends. */
public final class Interruption {
    private Interruption() {}

    /** Clears the flag and throws, if this thread is interrupted. */
    public static void check() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }
}
