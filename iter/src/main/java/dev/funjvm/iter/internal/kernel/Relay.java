package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The sink of an operator that ends early, still owes output after a pause, or holds something to close. */
public abstract class Relay<T extends @Nullable Object> extends Sink<T> {
    boolean ended;
    boolean pausedAtEnd;

    /**
     * Pushes what a pause left owing, before more is drawn. Returns {@code false} if paused again. The pause may have
     * come from a {@link Lease} upstream, between two elements, and then nothing is owed.
     */
    protected boolean resume() {
        return true;
    }

    /** Pushes what remains once the upstream is over and closed. If it returns {@code false}, it is called again. */
    protected boolean flush() {
        return true;
    }

    /** Releases what this operator opened. */
    protected void close() {}

    /**
     * Draws no more. Returns {@code false}, for {@code accept} to return.
     *
     * @param downstreamAnswer what the downstream said to the last element, or {@code true} if it was given none
     */
    protected final boolean end(boolean downstreamAnswer) {
        ended = true;
        pausedAtEnd = !downstreamAnswer;
        return false;
    }
}
