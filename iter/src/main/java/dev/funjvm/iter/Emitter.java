package dev.funjvm.iter;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** Where a {@linkplain Seq#produce producer} sends its elements. */
public interface Emitter<T extends @Nullable Object> {
    /**
     * Sends one element, and tells whether more are wanted. After {@code false} the producer must return.
     *
     * <pre>{@code
     * Seq<String> greeting = Seq.produce(out -> {
     *     if (out.emit("hello")) out.emit("world");
     * });
     * greeting.first(); // => Some(hello)
     * }</pre>
     *
     * @throws IllegalStateException if called after {@code false}, after the producer returned, or on another thread
     */
    @CanIgnoreReturnValue
    boolean emit(T element);
}
