package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Casts;
import dev.funjvm.lo.internal.Causes;
import dev.funjvm.lo.internal.Defaults;
import dev.funjvm.lo.internal.WeakInterner;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Helpers for single values: defaults, casts, failures and interning. */
public final class Values {
    private Values() {}

    // region Defaults

    /**
     * Returns the first value that is not null.
     *
     * <pre>{@code
     * Values.coalesce(null, "default", "other"); // => Some(default)
     * }</pre>
     *
     * <p>To skip empty values too, see {@link #firstNonEmpty}; to compute them on demand, {@link Conditions#firstSome}.
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Option<T> coalesce(@Nullable T... values) {
        return Defaults.firstPresent(values, value -> false);
    }

    /**
     * Returns the first text, collection or map that is neither null nor empty: that very object, not a copy.
     *
     * <pre>{@code
     * Values.firstNonEmpty("", null, "guest"); // => Some(guest)
     * Values.firstNonEmpty(List.of(), List.of(1, 2)); // => Some([1, 2])
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends CharSequence> Option<T> firstNonEmpty(@Nullable T... values) {
        return Defaults.firstPresent(values, text -> text.length() == 0);
    }

    /** Returns the first collection that is neither null nor empty. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends Collection<?>> Option<T> firstNonEmpty(@Nullable T... values) {
        return Defaults.firstPresent(values, Collection::isEmpty);
    }

    /** Returns the first map that is neither null nor empty. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends Map<?, ?>> Option<T> firstNonEmpty(@Nullable T... values) {
        return Defaults.firstPresent(values, Map::isEmpty);
    }

    // region Casts

    /**
     * Returns {@code value} as a {@code type}, if it is one. A primitive type stands for its wrapper.
     *
     * <pre>{@code
     * Values.cast(42, Number.class); // => Some(42)
     * Values.cast(42, String.class); // => None
     * }</pre>
     */
    public static <T> Option<T> cast(@Nullable Object value, Class<T> type) {
        return Casts.cast(value, type);
    }

    /**
     * Like {@link #cast}, with {@code fallback} for null and for a value of another type.
     *
     * <pre>{@code
     * Map<String, Object> settings = Map.of("port", "eighty");
     * Values.castOr(settings.get("port"), Integer.class, 8080); // => 8080
     * }</pre>
     */
    public static <T> T castOr(@Nullable Object value, Class<T> type, T fallback) {
        return cast(value, type).orElse(fallback);
    }

    // region Failures

    /**
     * Returns the result of work that is not expected to fail, so that its checked exceptions need no handling.
     *
     * <pre>{@code
     * Values.must(() -> new java.net.URI("urn:isbn:0451450523")).getScheme(); // => "urn"
     * Values.must(() -> new java.net.URI("::")); // => throws UncheckedException
     * }</pre>
     *
     * <p>A failure is thrown as by {@link Result#orElseThrow()}.
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T must(ThrowingSupplier<? extends T> work) {
        return Result.<T>of(work).orElseThrow();
    }

    /**
     * Returns {@code value} as a success if it passes {@code check}, and otherwise a failure with {@code message}.
     *
     * <pre>{@code
     * Values.validate(8080, "bad port", port -> port > 0); // => Ok(8080)
     * Values.validate(-1, "bad port", port -> port > 0); // => Err(java.lang.IllegalArgumentException: bad port)
     * }</pre>
     */
    public static <T extends @Nullable Object> Result<T> validate(T value, String message, Predicate<? super T> check) {
        requireNonNull(message, "message is null");
        return requireNonNull(check, "check is null").test(value)
                ? Result.<T>ok(value)
                : Result.<T>err(new IllegalArgumentException(message));
    }

    /**
     * Returns the first of {@code failure} and its causes that is a {@code type}. A circular chain is safe.
     *
     * <pre>{@code
     * Exception failure = new IllegalStateException(new IOException("disk full"));
     * Values.findCause(failure, IOException.class); // => Some(java.io.IOException: disk full)
     * }</pre>
     *
     * <p>To look only inside the wrappers that funjvm adds, see {@link dev.funjvm.mo.Unchecked#match}.
     */
    public static <X> Option<X> findCause(Throwable failure, Class<X> type) {
        return Causes.first(failure, type);
    }

    // region Interning

    /**
     * Returns a function that maps equal values to one instance, as {@link String#intern} does for strings.
     *
     * <pre>{@code
     * UnaryOperator<List<Integer>> intern = Values.interner();
     * intern.apply(List.of(1, 2)) == intern.apply(List.of(1, 2)); // => true
     * }</pre>
     *
     * <p>It is thread-safe and holds its values weakly. They must be immutable and not null.
     */
    public static <T> UnaryOperator<T> interner() {
        return new WeakInterner<>();
    }
}
