package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Supplier} that may throw a checked exception. */
@FunctionalInterface
public interface ThrowingSupplier<T extends @Nullable Object> {
    /**
     * Computes the value.
     *
     * <pre>{@code
     * ThrowingSupplier<URI> home = () -> new URI("file:/home");
     * home.get(); // => file:/home
     * }</pre>
     */
    @CanIgnoreReturnValue
    T get() throws Exception;
}
