package dev.funjvm.mo.internal;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.Unit;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How work ended. Unlike a {@link Result} it can carry an {@code Error}, past clean-up steps and to another thread.
 */
public sealed interface Outcome<T extends @Nullable Object> {
    record Success<T extends @Nullable Object>(T value) implements Outcome<T> {}

    record Failure<T extends @Nullable Object>(Throwable cause) implements Outcome<T> {}

    static <T extends @Nullable Object> Outcome<T> of(ThrowingSupplier<? extends T> work) {
        try {
            return Result.<T>of(work).<Outcome<T>>fold(Failure::new, Success::new);
        } catch (Throwable error) {
            return new Failure<>(error);
        }
    }

    static Outcome<Unit> run(ThrowingRunnable work) {
        return of(() -> {
            work.run();
            return Unit.INSTANCE;
        });
    }

    static Outcome<Unit> cleanUp(ThrowingRunnable action) {
        try {
            return CleanUp.run(action).<Outcome<Unit>>fold(Failure::new, Success::new);
        } catch (Throwable error) {
            return new Failure<>(error);
        }
    }

    static <T extends @Nullable Object> Outcome<T> cancelled() {
        return new Failure<>(new CancellationException("the promise was cancelled"));
    }

    default Option<Throwable> failure() {
        return this instanceof Failure<T> failure ? Option.some(failure.cause()) : Option.none();
    }

    default boolean isCancelled() {
        return failure().orNull() instanceof CancellationException;
    }

    /** Tells whether this is an interrupt or a cancellation: a request to stop, not a fault. */
    default boolean isStop() {
        return failure().filter(Faults::isStop).isSome();
    }

    /** Returns what is news once the work has been told to stop. */
    default List<Throwable> faults() {
        return failure().fold(List::of, Faults::in);
    }

    /** Returns the exception, if it is a {@code type} that a recovery step may see. */
    default <X extends Exception> Option<X> recoverable(Class<X> type) {
        return isStop() ? Option.none() : failure().flatMap(cause -> Unchecked.match(cause, type));
    }

    /** Returns this failure as the outcome of a later step, which it skips. */
    default <R extends @Nullable Object> Outcome<R> skipping() {
        return new Failure<>(failure().orElseThrow());
    }

    default Outcome<T> mapFailure(UnaryOperator<Throwable> mapper) {
        return this instanceof Failure<T> failure ? new Failure<T>(mapper.apply(failure.cause())) : this;
    }

    /** Adds how a clean-up ended: its failure fails a success, and is suppressed on a failure. */
    default Outcome<T> after(Outcome<Unit> cleaned) {
        if (cleaned instanceof Failure && this instanceof Success) {
            return cleaned.skipping();
        }
        cleaned.failure().peek(this::suppress);
        return this;
    }

    /** Adds a later failure to this one. */
    default void suppress(Throwable later) {
        failure().peek(first -> Faults.suppress(first, later));
    }

    /** Throws an {@code Error}, and captures any other failure. */
    default Result<T> toResult() {
        return this instanceof Success<T> success
                ? Result.ok(success.value())
                : Result.err(Faults.exception(failure().orElseThrow()));
    }
}
