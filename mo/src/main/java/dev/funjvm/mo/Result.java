package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of work that may fail: {@link Ok} with a value, which may be null, or {@link Err} with an exception.
 *
 * @param <T> the type of the value
 */
public sealed interface Result<T extends @Nullable Object> extends Serializable {
    /** A success. */
    record Ok<T extends @Nullable Object>(T value) implements Result<T> {
        @Override
        public String toString() {
            return "Ok(" + value + ")";
        }
    }

    /** A failure. */
    record Err<T extends @Nullable Object>(Exception exception) implements Result<T> {
        /** Refuses null. */
        public Err {
            requireNonNull(exception, "exception is null");
        }

        @Override
        public String toString() {
            return "Err(" + exception + ")";
        }
    }

    /**
     * Wraps a value as a success.
     *
     * <pre>{@code
     * Result.ok(42); // => Ok(42)
     * }</pre>
     */
    static <T extends @Nullable Object> Result<T> ok(T value) {
        return new Ok<>(value);
    }

    /**
     * Wraps an exception as a failure.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")); // => Err(java.io.IOException: disk full)
     * }</pre>
     */
    static <T extends @Nullable Object> Result<T> err(Exception exception) {
        return new Err<>(exception);
    }

    /**
     * Runs {@code work} and captures its value or its exception.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("42")); // => Ok(42)
     * }</pre>
     *
     * <p>An {@link Error} propagates. An {@link InterruptedException} is captured and sets the interrupt flag again.
     */
    static <T extends @Nullable Object> Result<T> of(ThrowingSupplier<? extends T> work) {
        requireNonNull(work, "work is null");
        try {
            return ok(work.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return err(e);
        } catch (Exception e) {
            return err(e);
        }
    }

    /**
     * Tells whether this is a success.
     *
     * <pre>{@code
     * Result.ok(1).isOk(); // => true
     * }</pre>
     */
    default boolean isOk() {
        return this instanceof Ok;
    }

    /**
     * Tells whether this is a failure.
     *
     * <pre>{@code
     * Result.ok(1).isErr(); // => false
     * }</pre>
     */
    default boolean isErr() {
        return this instanceof Err;
    }

    /**
     * Returns the exception, if this is a failure.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")).error(); // => Some(java.io.IOException: disk full)
     * }</pre>
     */
    default Option<Exception> error() {
        return this instanceof Err<T> err ? Option.some(err.exception()) : Option.none();
    }

    /**
     * Returns the value or throws the exception, a checked one wrapped as by {@link Unchecked#wrap}.
     *
     * <pre>{@code
     * Result.ok(1).orElseThrow(); // => 1
     * }</pre>
     */
    default T orElseThrow() {
        if (this instanceof Err<T> err) {
            throw Unchecked.wrap(err.exception());
        }
        return ((Ok<T>) this).value();
    }
}
