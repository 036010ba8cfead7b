package dev.funjvm.lo.internal.channel;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Unchecked;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Turns a blocking receive into an iterator that a {@link Seq} closes. It receives only what it is asked for. */
public final class ReceivingIterator<T> implements Iterator<T>, AutoCloseable {
    /** Answers {@code None} at the end. */
    public interface Source<T> {
        Option<T> receive() throws InterruptedException;
    }

    private final Source<T> source;
    private final Runnable onClose;
    private Option<T> ahead = Option.none();

    private ReceivingIterator(Source<T> source, Runnable onClose) {
        this.source = source;
        this.onClose = onClose;
    }

    public static <T> Seq<T> toSeq(Source<T> source, Runnable onClose) {
        return Seq.once(new ReceivingIterator<>(source, onClose));
    }

    @Override
    public boolean hasNext() {
        if (ahead.isNone()) {
            try {
                ahead = source.receive();
            } catch (InterruptedException e) {
                throw Unchecked.wrap(e);
            }
        }
        return ahead.isSome();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException("the channel is closed and drained");
        }
        T element = ahead.orElseThrow();
        ahead = Option.none();
        return element;
    }

    @Override
    public void close() {
        onClose.run();
    }
}
