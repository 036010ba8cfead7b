package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.mo.effect.Failures;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One run of a sequence: pushed if it is consumed in bulk from the start, and pulled otherwise. */
public final class SeqSpliterator<T extends @Nullable Object> extends Spliterators.AbstractSpliterator<T> {
    private final Iterable<T> elements;
    private @Nullable Iterator<T> cursor;

    /** The size is left out, as a stream that knows it may skip the run, and with it the side effects. */
    public SeqSpliterator(Iterable<T> elements) {
        super(Long.MAX_VALUE, ORDERED);
        this.elements = elements;
    }

    public Stream<T> toStream() {
        return StreamSupport.stream(this, false).onClose(this::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        requireNonNull(action, "action is null");
        if (cursor == null) {
            cursor = elements.iterator();
        }
        if (!cursor.hasNext()) {
            return false;
        }
        try {
            action.accept(cursor.next());
        } catch (Throwable failure) {
            try {
                close();
            } catch (Throwable later) {
                Failures.suppress(failure, later);
            }
            throw failure;
        }
        return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        if (cursor == null) {
            cursor = Collections.emptyIterator();
            elements.forEach(action);
        } else {
            super.forEachRemaining(action);
        }
    }

    /** Even a run that has not begun has to close what its pipeline was given. */
    private void close() {
        if (cursor == null) {
            cursor = elements.iterator();
        }
        if (cursor instanceof AutoCloseable run) {
            Closing.release(run);
        }
    }
}
