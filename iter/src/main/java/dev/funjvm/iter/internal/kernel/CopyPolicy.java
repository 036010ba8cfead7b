package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Decides which runs get copied classes. {@code -Dfunjvm.copyClasses=false} makes it {@link #NEVER}. */
public enum CopyPolicy {
    NEVER,
    WHEN_HOT,
    /** For tests: copies on the first run, and fails on a class that cannot be copied. */
    ALWAYS;

    /** Kept here because the first run of any pipeline loads this class. */
    static final @Nullable CodeOrigin ORIGIN = CodeOrigin.of(CopyPolicy.class);

    private static volatile CopyPolicy current =
            "false".equalsIgnoreCase(System.getProperty("funjvm.copyClasses")) ? NEVER : WHEN_HOT;
    private static volatile @Nullable CopyCache cache;

    /** For tests: runs {@code action} under this policy, with a cache of its own. */
    public void during(Runnable action) {
        CopyPolicy previous = current;
        CopyCache previousCache = cache;
        current = this;
        cache = null;
        try {
            action.run();
        } finally {
            current = previous;
            cache = previousCache;
        }
    }

    static @Nullable CopyCache copiesFor(boolean hot) {
        CopyPolicy policy = current;
        if (policy != ALWAYS && (policy == NEVER || !hot)) {
            return null;
        }
        CopyCache existing = cache;
        return existing != null ? existing : createCache();
    }

    private static synchronized CopyCache createCache() {
        CopyCache created = cache;
        if (created == null) {
            created = new CopyCache(current == ALWAYS);
            cache = created;
        }
        return created;
    }
}
