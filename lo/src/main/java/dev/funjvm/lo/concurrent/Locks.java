package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work under a lock, and releases the lock however the work ends. */
public final class Locks {
    private Locks() {}

    /**
     * Returns the result of {@code work}, computed while holding {@code lock}.
     *
     * <pre>{@code
     * ReentrantLock lock = new ReentrantLock();
     * Locks.call(lock, lock::isHeldByCurrentThread); // => true
     * lock.isLocked(); // => false
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T call(Lock lock, Supplier<? extends T> work) {
        requireNonNull(lock, "lock is null");
        requireNonNull(work, "work is null");
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    /**
     * Runs {@code work} while holding {@code lock}. For work with a result, see {@link #call}.
     *
     * <pre>{@code
     * Lock lock = new ReentrantLock();
     * List<String> shared = new ArrayList<>();
     * Locks.run(lock, () -> shared.add("entry"));
     * shared; // => [entry]
     * }</pre>
     */
    public static void run(Lock lock, Runnable work) {
        requireNonNull(work, "work is null");
        call(lock, () -> {
            work.run();
            return true;
        });
    }
}
