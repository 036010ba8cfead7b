package dev.funjvm.iter;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.primitive.operator.Register;
import java.util.PrimitiveIterator;

/** One run of a {@link DoubleSeq}, pulled an element at a time without boxing. It closes as a {@link Cursor} does. */
public final class DoubleCursor implements PrimitiveIterator.OfDouble, AutoCloseable {
    private final Cursor<Register> cursor;

    DoubleCursor(Stage<Long> stage) {
        cursor = new Cursor<>(Register.carrying(stage));
    }

    /**
     * Tells whether an element is left, drawing it if need be.
     *
     * <pre>{@code
     * DoubleSeq.of(1).pull().hasNext(); // => true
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
     * DoubleSeq.of(1, 2).pull().nextDouble(); // => 1.0
     * }</pre>
     *
     * @throws java.util.NoSuchElementException if none is left
     */
    @Override
    @CanIgnoreReturnValue
    public double nextDouble() {
        return Lane.real(cursor.next().value());
    }

    /**
     * Ends the run and closes what it opened. Later calls do nothing.
     *
     * <pre>{@code
     * DoubleCursor cursor = DoubleSeq.of(1, 2).pull();
     * cursor.close();
     * cursor.hasNext(); // => false
     * }</pre>
     */
    @Override
    public void close() {
        cursor.close();
    }
}
