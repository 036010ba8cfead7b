package dev.funjvm.mo.effect;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.Failures;
import dev.funjvm.mo.internal.Interrupts;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * How work ended. Unlike a {@link Result} it can carry an {@code Error}, past clean-up steps and to another thread.
 */
sealed interface Outcome<T extends @Nullable Object> {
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
        return isCancelled() || failure().orNull() instanceof InterruptedException;
    }

    /** Returns the exception, if it is a {@code type} that a recovery step may see. */
    default <X extends Exception> Option<X> recoverable(Class<X> type) {
        return isStop() ? Option.none() : failure().filter(type::isInstance).map(type::cast);
    }

    /** Returns this failure as the outcome of a later step, which it skips. */
    default <R extends @Nullable Object> Outcome<R> skipping() {
        return new Failure<>(failure().orElseThrow());
    }

    default Outcome<T> andFinally(ThrowingRunnable cleanUp) {
        Outcome<Unit> cleaned = Interrupts.putAside(() -> run(cleanUp));
        if (cleaned instanceof Failure && this instanceof Success) {
            return cleaned.skipping();
        }
        cleaned.failure().peek(this::suppress);
        return this;
    }

    /** Adds a later failure to this one. */
    default void suppress(Throwable later) {
        failure().peek(first -> Failures.suppress(first, later));
    }

    /** Throws an {@code Error}, and captures any other failure. */
    default Result<T> toResult() {
        return this instanceof Success<T> success
                ? Result.ok(success.value())
                : Result.err(Failures.exception(failure().orElseThrow()));
    }
}
