package dev.funjvm.iter.internal.operator;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tests whether an element is the first, or has another key than the one before it. Serves one run. */
public final class KeyChange<T extends @Nullable Object> {
    private final Function<? super T, ? extends @Nullable Object> key;
    private @Nullable Object previous;
    private boolean started;

    public KeyChange(Function<? super T, ? extends @Nullable Object> key) {
        this.key = requireNonNull(key, "key is null");
    }

    public boolean test(T element) {
        Object current = key.apply(element);
        boolean changed = !started || !Objects.equals(previous, current);
        previous = current;
        started = true;
        return changed;
    }
}
