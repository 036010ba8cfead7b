package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Function} that may throw a checked exception. */
@FunctionalInterface
public interface ThrowingFunction<T extends @Nullable Object, R extends @Nullable Object> {
    /**
     * Computes the result for {@code argument}.
     *
     * <pre>{@code
     * ThrowingFunction<String, URI> parse = URI::new;
     * parse.apply("file:/home").getPath(); // => "/home"
     * }</pre>
     */
    @CanIgnoreReturnValue
    R apply(T argument) throws Exception;
}
