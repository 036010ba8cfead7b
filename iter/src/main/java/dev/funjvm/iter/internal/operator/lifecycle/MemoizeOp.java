package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.LastResort;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Lookahead;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a stage, shared by all readers. They take turns to draw, and draw outside the lock, so that a slow
 * source does not hold up those who read what is already there.
 */
public final class MemoizeOp<T extends @Nullable Object> implements Iterable<T> {
    private final Stage<T> upstream;
    private final Lock lock = new ReentrantLock();
    private final Condition turnEnded = lock.newCondition();
    private final List<T> elements = new ArrayList<>();
    private @Nullable Thread drawer;
    private boolean over;
    private @Nullable Throwable failure;

    // Only the drawer touches these.
    private @Nullable Puller<T> puller;
    private boolean guarded;

    public MemoizeOp(Stage<T> upstream) {
        this.upstream = upstream;
    }

    @Override
    public Iterator<T> iterator() {
        return new Reader();
    }

    private final class Reader extends Lookahead<T> {
        private int position;

        @Override
        protected boolean advance() {
            while (true) {
                lock.lock();
                try {
                    awaitElementOrTurn(position);
                    if (position < elements.size()) {
                        return found(elements.get(position++));
                    }
                    if (over) {
                        replayFailure();
                        return false;
                    }
                    drawer = Thread.currentThread();
                } finally {
                    lock.unlock();
                }
                draw();
            }
        }
    }

    private void awaitElementOrTurn(int position) {
        while (position == elements.size() && drawer != null) {
            if (Thread.currentThread().equals(drawer)) {
                throw new IllegalStateException("a memoized sequence needs an element to compute that same element");
            }
            try {
                turnEnded.await();
            } catch (InterruptedException e) {
                throw Unchecked.wrap(e);
            }
        }
    }

    private void draw() {
        try {
            Puller<T> source = puller == null ? new Puller<T>(upstream) : puller;
            puller = source;
            boolean drawn = source.advance();
            if (!guarded && source.holdsResource()) {
                guarded = true;
                LastResort.register(this, source);
            }
            endTurn(drawn ? () -> elements.add(source.current()) : () -> end(null));
        } catch (Throwable thrown) {
            endTurn(() -> end(thrown));
            throw thrown;
        }
    }

    /** An interrupt belongs to the reader that was drawing; to the others it is a failure like any other. */
    private void replayFailure() {
        if (failure != null && Failures.isInterrupt(failure)) {
            throw Failures.fromWorker(failure);
        }
        Closing.rethrow(failure);
    }

    private void end(@Nullable Throwable cause) {
        over = true;
        failure = cause;
        puller = null;
    }

    private void endTurn(Runnable record) {
        lock.lock();
        try {
            record.run();
            drawer = null;
            turnEnded.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
