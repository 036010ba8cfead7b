package dev.funjvm.iter;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Seq} or a {@link Seq2}: an iterable whose runs may hold something to close. Code that reads either an element
 * at a time can be written once, against this type.
 *
 * @param <T> the type of the elements, which may be null
 */
public sealed interface Pullable<T extends @Nullable Object> extends Iterable<T> permits Seq, Seq2 {
    /**
     * Starts a run that is pulled an element at a time. Close it when leaving early.
     *
     * <pre>{@code
     * Pullable<?> either = Seq2.of("a", 1, "b", 2);
     * try (Cursor<?> cursor = either.pull()) {
     *     cursor.next(); // => (a, 1)
     * }
     * }</pre>
     */
    Cursor<T> pull();
}
