package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Turns the iterables that callbacks return into stages. The façades implement it, as only they can unwrap themselves. */
public interface Unwrapper {
    <T extends @Nullable Object> Stage<T> stageOf(Iterable<? extends T> elements);
}
