package dev.funjvm.iter;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.operator.Register;
import java.util.PrimitiveIterator;

/** One run of a {@link LongSeq}, pulled an element at a time without boxing. It closes as a {@link Cursor} does. */
public final class LongCursor implements PrimitiveIterator.OfLong, AutoCloseable {
    private final Cursor<Register> cursor;

    LongCursor(Stage<Long> stage) {
        cursor = new Cursor<>(Register.carrying(stage));
    }

    /**
     * Tells whether an element is left, drawing it if need be.
     *
     * <pre>{@code
     * LongSeq.of(1).pull().hasNext(); // => true
     * }</pre>
     */
    @Override
    public boolean hasNext() {
        return cursor.hasNext();
    }

    /**
     * Returns the next element.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).pull().nextLong(); // => 1
     * }</pre>
     *
     * @throws java.util.NoSuchElementException if none is left
     */
    @Override
    @CanIgnoreReturnValue
    public long nextLong() {
        return cursor.next().value();
    }

    /**
     * Ends the run and closes what it opened. Later calls do nothing.
     *
     * <pre>{@code
     * LongCursor cursor = LongSeq.of(1, 2).pull();
     * cursor.close();
     * cursor.hasNext(); // => false
     * }</pre>
     */
    @Override
    public void close() {
        cursor.close();
    }
}
