package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.LastResort;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a stage, shared by all readers. They take turns to draw, and draw outside the lock. What is already
 * there is read without the lock, so that a slow source holds up only those who wait for it.
 */
final class Memo<T extends @Nullable Object> {
    private final Stage<T> upstream;
    private final Lock lock = new ReentrantLock();
    private final Condition turnEnded = lock.newCondition();
    private @Nullable Thread drawer;
    private boolean over;
    private @Nullable Throwable failure;

    // Only the drawer changes these. Raising the size publishes an element.
    private volatile @Nullable Object[] elements = new Object[16];
    private final AtomicInteger size = new AtomicInteger();
    private @Nullable Puller<T> puller;
    private boolean guarded;

    Memo(Stage<T> upstream) {
        this.upstream = upstream;
    }

    /** Whether there is an element at {@code position}, drawing it if need be. All before it must have been reached. */
    boolean reaches(int position) {
        while (position >= size.get()) {
            if (!awaitTurn(position)) {
                return position < size.get();
            }
            draw();
        }
        return true;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The array holds only Ts.
    T get(int position) {
        return (T) elements[position];
    }

    /** Returns {@code false} if there is no need to draw, as the element has come or never will. */
    private boolean awaitTurn(int position) {
        lock.lock();
        try {
            while (position == size.get() && drawer != null) {
                if (Thread.currentThread().equals(drawer)) {
                    throw new IllegalStateException(
                            "a memoized sequence needs an element to compute that same element");
                }
                turnEnded.await();
            }
            if (position < size.get()) {
                return false;
            }
            if (over) {
                replayFailure();
                return false;
            }
            drawer = Thread.currentThread();
            return true;
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        } finally {
            lock.unlock();
        }
    }

    /** An interrupt belongs to the reader that was drawing; to the others it is a failure like any other. */
    private void replayFailure() {
        if (failure != null && Failures.isInterrupt(failure)) {
            throw Failures.fromWorker(failure);
        }
        Closing.rethrow(failure);
    }

    private void draw() {
        boolean drawn;
        try {
            Puller<T> source = puller == null ? new Puller<T>(upstream) : puller;
            puller = source;
            drawn = source.advance();
            if (!guarded && source.holdsResource()) {
                guarded = true;
                LastResort.register(this, source);
            }
            if (drawn) {
                add(source.current());
            }
        } catch (Throwable thrown) {
            endTurn(/* last= */ true, thrown);
            throw thrown;
        }
        endTurn(!drawn, null);
    }

    private void add(T element) {
        int position = size.get();
        if (position == elements.length) {
            elements = Arrays.copyOf(elements, Math.addExact(position, position / 2));
        }
        elements[position] = element;
        size.setRelease(position + 1);
    }

    private void endTurn(boolean last, @Nullable Throwable cause) {
        lock.lock();
        try {
            if (last) {
                over = true;
                failure = cause;
                puller = null;
            }
            drawer = null;
            turnEnded.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
