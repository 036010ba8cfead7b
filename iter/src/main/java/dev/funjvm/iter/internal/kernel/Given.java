package dev.funjvm.iter.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The open resources, such as readers and streams, that a pipeline was given to close: one, or a pair of others. A run
 * that reaches one claims it and closes it as its own. A step that passes a stage by closes what is left unclaimed.
 */
public final class Given {
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final @Nullable AutoCloseable resource;
    private final List<Given> pair;

    private Given(@Nullable AutoCloseable resource, List<Given> pair) {
        this.resource = resource;
        this.pair = pair;
    }

    public static Given of(AutoCloseable resource) {
        return new Given(resource, List.of());
    }

    /** Null stands for nothing, here and in the result. */
    public static @Nullable Given both(@Nullable Given first, @Nullable Given second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return new Given(null, List.of(first, second));
    }

    public static @Nullable Given toAll(List<? extends Stage<?>> stages) {
        Given all = null;
        for (Stage<?> stage : stages) {
            all = both(all, stage.given());
        }
        return all;
    }

    /** Answers {@code true} once, to the one who must then close it. */
    public boolean claim() {
        return !claimed.getAndSet(true);
    }

    public static void closeUnclaimed(@Nullable Given given) {
        if (given != null) {
            Closing.each(given.claimAll(), Closing::release);
        }
    }

    /** A chain of {@code concat} makes a deep tree, so this takes no stack, and goes through each pair once. */
    private List<AutoCloseable> claimAll() {
        List<AutoCloseable> resources = new ArrayList<>();
        Deque<Given> pending = new ArrayDeque<>();
        for (Given next = this; next != null; next = pending.poll()) {
            if (next.claim()) {
                pending.addAll(next.pair);
                if (next.resource != null) {
                    resources.add(next.resource);
                }
            }
        }
        return resources;
    }
}
