package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks the value that is there from a list of fallbacks. */
public final class Defaults {
    private Defaults() {}

    public static <T> Option<T> firstPresent(@Nullable T[] values, Predicate<T> isEmpty) {
        for (T value : requireNonNull(values, "values is null")) {
            if (value != null && !isEmpty.test(value)) {
                return Option.some(value);
            }
        }
        return Option.none();
    }
}
