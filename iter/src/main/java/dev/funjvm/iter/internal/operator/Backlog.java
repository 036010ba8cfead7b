package dev.funjvm.iter.internal.operator;

import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.support.Frozen;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A first-in, first-out queue that, unlike the JDK's, takes nulls and can be read by index. */
public final class Backlog<T extends @Nullable Object> extends AbstractList<T> {
    private @Nullable Object[] ring = new Object[4];
    private int head;
    private int size;

    @Override
    public boolean add(T element) {
        if (size == ring.length) {
            resize(Math.multiplyExact(size, 2));
        }
        ring[slot(size++)] = element;
        return true;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The ring holds only Ts.
    public T get(int index) {
        return (T) ring[slot(Objects.checkIndex(index, size))];
    }

    @Override
    public int size() {
        return size;
    }

    public T takeOldest() {
        T oldest = get(0);
        ring[head] = null;
        head = slot(1);
        size--;
        return oldest;
    }

    /** Adds an element and takes the oldest, which is that one if there is no other. */
    public T exchange(T element) {
        if (size == 0) {
            return element;
        }
        if (size < ring.length) {
            // In a full ring the newest takes the place of the oldest, with one store.
            resize(size);
        }
        T oldest = get(0);
        ring[head] = element;
        head = slot(1);
        return oldest;
    }

    /** Adds an element, in place of the oldest once there are {@code limit}. */
    public void keepLast(T element, long limit) {
        if (size < limit) {
            add(element);
        } else {
            exchange(element);
        }
    }

    /** Pushes the elements and forgets them. Returns {@code false} if {@code sink} did, keeping the rest. */
    public boolean drainTo(Sink<? super T> sink) {
        while (size > 0) {
            if (!sink.accept(takeOldest())) {
                return false;
            }
        }
        return true;
    }

    public List<T> snapshot() {
        return Frozen.<T>list(copy(size));
    }

    private int slot(int index) {
        int beforeWrap = ring.length - head;
        return index < beforeWrap ? head + index : index - beforeWrap;
    }

    private void resize(int length) {
        ring = copy(length);
        head = 0;
    }

    private @Nullable Object[] copy(int length) {
        @Nullable Object[] copy = new Object[length];
        int beforeWrap = Math.min(size, ring.length - head);
        System.arraycopy(ring, head, copy, 0, beforeWrap);
        System.arraycopy(ring, 0, copy, beforeWrap, size - beforeWrap);
        return copy;
    }
}
