package dev.funjvm.iter;

import dev.funjvm.iter.internal.kernel.LastResort;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sequence, pulled an element at a time. It closes itself at the end and on failure; to leave earlier,
 * hold it in a {@code try}. An abandoned cursor is closed after garbage collection, as a last resort.
 *
 * <p>A cursor is for one thread at a time.
 */
public final class Cursor<T extends @Nullable Object> implements Iterator<T>, AutoCloseable {
    private final Puller<T> puller;
    private boolean ready;
    private Cleaner.@Nullable Cleanable lastResort;

    Cursor(Stage<T> stage) {
        puller = new Puller<>(stage);
    }

    /**
     * Tells whether an element is left, drawing it if need be.
     *
     * <pre>{@code
     * Seq.of(1).pull().hasNext(); // => true
     * }</pre>
     */
    @Override
    public boolean hasNext() {
        if (!ready) {
            try {
                ready = puller.advance();
                if (lastResort == null && puller.holdsResource()) {
                    lastResort = LastResort.register(this, puller);
                }
            } finally {
                Reference.reachabilityFence(this);
            }
        }
        return ready;
    }

    /**
     * Returns the next element.
     *
     * <pre>{@code
     * Seq.of("a", "b").pull().next(); // => "a"
     * }</pre>
     *
     * @throws NoSuchElementException if none is left
     */
    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException("the cursor has no more elements");
        }
        ready = false;
        return puller.current();
    }

    /**
     * Ends the run and closes what it opened. Later calls do nothing.
     *
     * <pre>{@code
     * Cursor<Integer> cursor = Seq.of(1, 2).pull();
     * cursor.close();
     * cursor.hasNext(); // => false
     * }</pre>
     */
    @Override
    public void close() {
        ready = false;
        puller.close();
        if (lastResort != null) {
            lastResort.clean();
        }
    }
}
