package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.Failures;
import java.util.Deque;
import java.util.LinkedList;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs callbacks one at a time, in order and under no lock, on whichever thread finds that none is running. */
final class CallbackQueue {
    private record Callback(long number, Key key, Runnable body) {}

    private static final int LONGEST_BACKLOG = 10_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition finished = lock.newCondition();

    @SuppressWarnings("JdkObsolete") // An ArrayDeque would keep the memory of the longest backlog.
    private final Deque<Callback> waiting = new LinkedList<>();

    private final Consumer<? super Exception> onFailure;
    private long added;
    private @Nullable Thread runner;
    private @Nullable Callback running;

    CallbackQueue(Consumer<? super Exception> onFailure) {
        this.onFailure = onFailure;
    }

    void add(Key key, Runnable body) {
        Locks.run(lock, () -> waiting.addLast(new Callback(added++, key, body)));
    }

    /** Runs what is waiting, unless that is already being done by another thread or further up this one's stack. */
    void drain() {
        Error fatal = null;
        for (Callback next = takeTurn(); next != null; next = continueTurn()) {
            try {
                run(next);
            } catch (Error error) {
                if (fatal == null) {
                    fatal = error;
                } else {
                    Failures.suppress(fatal, error);
                }
            }
        }
        if (fatal != null) {
            throw fatal;
        }
    }

    /** Drops the waiting callbacks whose key passes the test, and tells whether there were any. */
    boolean discard(Predicate<Key> hasKey) {
        return Locks.call(lock, () -> waiting.removeIf(callback -> hasKey.test(callback.key())));
    }

    /** Waits until the callbacks now queued or running for such keys are done. */
    void awaitDone(Predicate<Key> hasKey) {
        long last = Locks.call(lock, () -> {
            long number = running != null && hasKey.test(running.key()) ? running.number() : -1;
            for (Callback callback : waiting) {
                number = hasKey.test(callback.key()) ? callback.number() : number;
            }
            return number;
        });
        awaitWhile(() -> running != null && running.number() <= last);
    }

    /** Waits while another thread is far behind with the callbacks. */
    void awaitRoom() {
        awaitWhile(() -> waiting.size() > LONGEST_BACKLOG);
    }

    /** From a callback it returns at once. An interrupt ends the wait and stays set. */
    private void awaitWhile(BooleanSupplier isBusy) {
        lock.lock();
        try {
            while (isBusy.getAsBoolean() && runner != Thread.currentThread()) {
                finished.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Callback takeTurn() {
        lock.lock();
        try {
            return runner == null ? continueTurn() : null;
        } finally {
            lock.unlock();
        }
    }

    private @Nullable Callback continueTurn() {
        lock.lock();
        try {
            running = waiting.pollFirst();
            runner = running == null ? null : Thread.currentThread();
            finished.signalAll();
            return running;
        } finally {
            lock.unlock();
        }
    }

    private void run(Callback callback) {
        Result.run(callback.body()::run).peekErr(this::handle);
    }

    private void handle(Exception failure) {
        Result.run(() -> onFailure.accept(failure)).peekErr(fromHandler -> {
            Failures.suppress(fromHandler, failure);
            Failures.report(fromHandler);
        });
    }
}
