package dev.funjvm.iter.internal.copying;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Keeps each copy alive for as long as the classes it was made for, and no longer, so that it pins no class loader. */
final class Anchors extends ClassValue<Queue<Object>> {
    /**
     * Returns whichever class is unloaded first, or null if their loaders are unrelated or either is null. A class that our own loader
     * can see stands for "as long as the library".
     */
    static @Nullable Class<?> shorterLived(@Nullable Class<?> one, @Nullable Class<?> other) {
        if (lastsAsLong(one, other)) {
            return other;
        }
        return lastsAsLong(other, one) ? one : null;
    }

    /** Whether {@code elder} is known to stay loaded for as long as {@code younger} and the library do. */
    static boolean lastsAsLong(@Nullable Class<?> elder, @Nullable Class<?> younger) {
        return elder != null && younger != null && (outlives(elder, Anchors.class) || outlives(elder, younger));
    }

    private static boolean outlives(Class<?> elder, Class<?> younger) {
        ClassLoader wanted = elder.getClassLoader();
        ClassLoader loader = younger.getClassLoader();
        while (loader != null && !loader.equals(wanted)) {
            loader = loader.getParent();
        }
        return wanted == null || loader != null;
    }

    void keep(Object kept, @Nullable Class<?> anchor) {
        if (anchor != null) {
            get(anchor).add(kept);
        }
    }

    @Override
    protected Queue<Object> computeValue(Class<?> anchor) {
        return new ConcurrentLinkedQueue<>();
    }
}
