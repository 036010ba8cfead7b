package dev.funjvm.iter;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** Where a {@linkplain Seq2#produce producer of pairs} sends them. */
public interface Emitter2<K extends @Nullable Object, V extends @Nullable Object> {
    /**
     * Sends one pair, and tells whether more are wanted. After {@code false} the producer must return.
     *
     * <pre>{@code
     * Seq2<String, Integer> sizes = Seq2.produce(out -> {
     *     if (out.emit("width", 3)) out.emit("height", 4);
     * });
     * sizes.toMap(); // => {width=3, height=4}
     * }</pre>
     *
     * @throws IllegalStateException if called after {@code false}, after the producer returned, or on another thread
     */
    @CanIgnoreReturnValue
    boolean emit(K key, V value);
}
