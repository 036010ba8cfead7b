package dev.funjvm.lo.internal.time;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Alarm;
import dev.funjvm.lo.concurrent.Locks;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A clock's alarms: earliest first and, at equal times, in the order they were set. */
public final class AlarmQueue {
    private record Entry(long nanoTime, long number, Runnable task) {}

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final TreeSet<Entry> entries =
            new TreeSet<>(Comparator.comparingLong(Entry::nanoTime).thenComparingLong(Entry::number));
    private long added;

    public Alarm add(long nanoTime, Runnable task) {
        requireNonNull(task, "task is null");
        Entry entry = change(() -> {
            Entry next = new Entry(nanoTime, added++, task);
            entries.add(next);
            return next;
        });
        return () -> change(() -> entries.remove(entry));
    }

    public int size() {
        return Locks.call(lock, entries::size);
    }

    /** Removes the earliest task if it is due by {@code limit}, telling {@code onDue} its time. */
    @Nullable
    public Runnable pollDue(long limit, LongConsumer onDue) {
        lock.lock();
        try {
            if (entries.isEmpty() || entries.first().nanoTime() > limit) {
                onDue.accept(limit);
                return null;
            }
            onDue.accept(entries.first().nanoTime());
            return requireNonNull(entries.pollFirst()).task();
        } finally {
            lock.unlock();
        }
    }

    /** Returns the time of the earliest alarm, or {@link Long#MAX_VALUE}. */
    long earliest() {
        return Locks.call(
                lock, () -> entries.isEmpty() ? Long.MAX_VALUE : entries.first().nanoTime());
    }

    public void awaitSize(int least) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (entries.size() < least) {
                changed.await();
            }
        } finally {
            lock.unlock();
        }
    }

    private <R> R change(Supplier<R> edit) {
        return Locks.call(lock, () -> {
            changed.signalAll();
            return edit.get();
        });
    }
}
