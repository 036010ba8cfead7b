package dev.funjvm.mo;

import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Predicate} that may throw a checked exception. */
@FunctionalInterface
public interface ThrowingPredicate<T extends @Nullable Object> {
    /**
     * Tells whether {@code argument} passes.
     *
     * <pre>{@code
     * ThrowingPredicate<Reader> ready = Reader::ready;
     * ready.test(new StringReader("a")); // => true
     * }</pre>
     */
    boolean test(T argument) throws Exception;
}
