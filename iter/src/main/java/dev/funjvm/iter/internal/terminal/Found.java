package dev.funjvm.iter.internal.terminal;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The outcome of a search, which unlike an {@link Option} can be a null element. */
public record Found<T extends @Nullable Object>(
        boolean present, @Nullable T element) {
    /** Refuses a null element, and names {@code wayOut} as the remedy. */
    public Option<@NonNull T> toOption(String wayOut) {
        if (present && element == null) {
            throw new NullPointerException("the result is null, which an Option cannot hold; use " + wayOut);
        }
        return Option.ofNullable(element);
    }

    @SuppressWarnings("NullAway") // Null only where T admits it.
    public T orElse(T fallback) {
        return present ? element : fallback;
    }
}
