package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.LastResort;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a stage, shared by all readers. They take turns to draw. What is already there is read without a
 * turn, so that a slow source holds up only those who need more of it.
 */
final class Memo<T extends @Nullable Object> {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    private final Stage<T> upstream;
    private final AtomicReference<@Nullable Thread> drawer = new AtomicReference<>();
    private final Queue<Thread> waiting = new ConcurrentLinkedQueue<>();

    // Only the drawer changes these. Raising the size publishes an element, and setting over publishes the failure.
    private volatile boolean over;
    private @Nullable Throwable failure;
    private volatile @Nullable Object[] elements = new Object[16];
    private final AtomicInteger size = new AtomicInteger();
    private @Nullable Puller<T> puller;
    private @Nullable LastResort lastResort;

    Memo(Stage<T> upstream) {
        this.upstream = upstream;
    }

    /** Whether there is an element at {@code position}, drawing it if need be. All before it must have been reached. */
    boolean reaches(int position) {
        while (position >= size.get()) {
            if (over && position >= size.get()) {
                replayFailure();
                return false;
            }
            if (takeTurn(position)) {
                try {
                    if (!over && position == size.get()) {
                        draw();
                    }
                } finally {
                    endTurn();
                }
            }
        }
        return true;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The array holds only Ts.
    T get(int position) {
        return (T) elements[position];
    }

    /** Returns {@code false} if the element at {@code position} came while another reader had the turn. */
    private boolean takeTurn(int position) {
        Thread self = Thread.currentThread();
        while (!drawer.compareAndSet(null, self)) {
            if (self.equals(drawer.get())) {
                throw new IllegalStateException("a memoized sequence needs an element to compute that same element");
            }
            awaitTurnEnd(position);
            if (position < size.get()) {
                return false;
            }
        }
        return true;
    }

    private void awaitTurnEnd(int position) {
        // Added before the drawer is read, and read after that is cleared: one side always sees the other.
        waiting.add(Thread.currentThread());
        try {
            if (!Threads.park(FOREVER, () -> drawer.get() == null || position < size.get(), List.of())) {
                throw Unchecked.wrap(new InterruptedException("interrupted while another reader was drawing"));
            }
        } finally {
            waiting.remove(Thread.currentThread());
        }
    }

    private void endTurn() {
        drawer.set(null);
        if (!waiting.isEmpty()) {
            waiting.forEach(LockSupport::unpark);
        }
    }

    /** An interrupt belongs to the reader that was drawing; to the others it is a failure like any other. */
    private void replayFailure() {
        if (failure != null) {
            RuntimeException traced = Failures.fromWorker(failure);
            Closing.rethrow(Failures.isInterrupt(failure) ? traced : failure);
        }
    }

    private void draw() {
        try {
            Puller<T> source = puller == null ? new Puller<T>(upstream) : puller;
            puller = source;
            boolean drawn = source.advance();
            if (lastResort == null && source.holdsResource()) {
                lastResort = LastResort.guarding(source);
            }
            if (drawn) {
                add(source.current());
            } else {
                finish(null);
            }
        } catch (Throwable thrown) {
            finish(thrown);
            throw thrown;
        }
    }

    private void add(T element) {
        int position = size.get();
        if (position == elements.length) {
            elements = Arrays.copyOf(elements, Math.addExact(position, position / 2));
        }
        elements[position] = element;
        size.lazySet(position + 1);
    }

    private void finish(@Nullable Throwable cause) {
        puller = null;
        failure = cause;
        over = true;
    }
}
