package dev.funjvm.iter.internal.kernel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Keeps each copy alive for as long as the classes it was made for, and no longer, so that it pins no class loader. */
final class Anchors extends ClassValue<Queue<Copy>> {
    /**
     * Returns whichever class is unloaded first, or null if their loaders are unrelated. A class that our own loader
     * can see stands for "as long as the library".
     */
    static @Nullable Class<?> shorterLived(@Nullable Class<?> callback, Class<?> other) {
        if (callback == null || outlives(callback, Anchors.class) || outlives(callback, other)) {
            return other;
        }
        return outlives(other, Anchors.class) || outlives(other, callback) ? callback : null;
    }

    private static boolean outlives(Class<?> elder, Class<?> younger) {
        ClassLoader wanted = elder.getClassLoader();
        ClassLoader loader = younger.getClassLoader();
        while (loader != null && !loader.equals(wanted)) {
            loader = loader.getParent();
        }
        return wanted == null || loader != null;
    }

    void keep(Copy copy) {
        if (copy.anchor() != null) {
            get(copy.anchor()).add(copy);
        }
    }

    @Override
    protected Queue<Copy> computeValue(Class<?> anchor) {
        return new ConcurrentLinkedQueue<>();
    }
}
