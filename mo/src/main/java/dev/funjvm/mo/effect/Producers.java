package dev.funjvm.mo.effect;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/**
 * The jobs that one thread has started, and that will wait for it. They count from their submission, because a thread
 * that parks while there are none does not look again.
 */
final class Producers {
    /** Holds jobs weakly, since an executor may drop one, and only JDK types, so that it pins no class loader. */
    private static final ThreadLocal<Set<Job<?>>> STARTED =
            ThreadLocal.withInitial(() -> Collections.newSetFromMap(new WeakHashMap<>(2)));

    private final Set<Job<?>> jobs;

    private Producers(Set<Job<?>> jobs) {
        this.jobs = jobs;
    }

    static Producers ofThisThread() {
        return new Producers(STARTED.get());
    }

    void add(Job<?> job) {
        synchronized (jobs) {
            jobs.add(job);
        }
    }

    void remove(Job<?> job) {
        synchronized (jobs) {
            jobs.remove(job);
        }
    }

    boolean any(Predicate<Job<?>> test) {
        synchronized (jobs) {
            return !jobs.isEmpty() && jobs.stream().anyMatch(test);
        }
    }
}
