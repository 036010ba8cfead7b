package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import org.jspecify.annotations.Nullable;

/**
 * The copies that one run took last. An inner pipeline is built again for each outer element, and finds its copies here
 * without hashing. A race only loses an entry.
 */
public final class RecentCopies {
    private final @Nullable Copy[] latestFirst = new Copy[4];

    @Nullable
    Copy find(Blueprint<?, ?> blueprint, @Nullable Class<?> downstreamClass) {
        for (Copy copy : latestFirst) {
            if (copy != null && copy.isFor(blueprint, downstreamClass)) {
                return copy;
            }
        }
        return null;
    }

    void add(Copy copy) {
        System.arraycopy(latestFirst, 0, latestFirst, 1, latestFirst.length - 1);
        latestFirst[0] = copy;
    }
}
