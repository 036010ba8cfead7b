package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Argument checks whose messages give the name and the value. */
public final class Inputs {
    private Inputs() {}

    public static void atLeast(int minimum, int value, String name) {
        if (value < minimum) {
            throw new IllegalArgumentException(name + " must be at least " + minimum + ", but is " + value);
        }
    }

    /** Checks an array and its elements, and returns them as a list that the caller cannot change afterwards. */
    public static <T> List<T> noNulls(T[] values, String name) {
        requireNonNull(values, () -> name + " is null");
        for (int i = 0; i < values.length; i++) {
            int index = i;
            requireNonNull(values[i], () -> name + "[" + index + "] is null");
        }
        return List.of(values);
    }

    /** Starts a pipeline on an argument, which is named if it is null. */
    public static <T extends @Nullable Object> Seq<T> seq(Iterable<? extends T> elements, String name) {
        return Seq.<T>from(requireNonNull(elements, () -> name + " is null"));
    }
}
