package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Maps equal values to one instance, for as long as something else refers to that instance. */
public final class WeakInterner<T> implements UnaryOperator<T> {
    private final Map<Canonical<T>, Canonical<T>> instances = new ConcurrentHashMap<>();
    private final ReferenceQueue<T> collected = new ReferenceQueue<>();

    @Override
    public T apply(T value) {
        requireNonNull(value, "value is null");
        for (Reference<?> stale = collected.poll(); stale != null; stale = collected.poll()) {
            instances.remove(stale);
        }
        Canonical<T> candidate = new Canonical<>(value, collected);
        while (true) {
            Canonical<T> known = instances.putIfAbsent(candidate, candidate);
            T instance = known == null ? value : known.get();
            // An instance that was collected just now equals nothing any more, so the next round replaces it.
            if (instance != null) {
                return instance;
            }
        }
    }

    private static final class Canonical<T> extends WeakReference<T> {
        private final int hash;

        Canonical(T value, ReferenceQueue<T> queue) {
            super(value, queue);
            hash = value.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            T value = get();
            return this == other || (value != null && other instanceof Canonical<?> that && value.equals(that.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
