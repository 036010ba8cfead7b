package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.promise.Cell;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Settles the promise of a {@link Promise#create}, from any thread. The first outcome wins.
 *
 * @param <T> the type of the value
 */
public final class Resolver<T extends @Nullable Object> {
    final Cell<T> cell;

    Resolver(Cell<T> cell) {
        this.cell = cell;
    }

    /**
     * Settles the promise with a value, and tells whether it was still pending.
     *
     * <pre>{@code
     * Promise.create(resolver -> resolver.resolve(42)).join(); // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public boolean resolve(T value) {
        return settle(new Outcome.Success<>(value));
    }

    /**
     * Settles the promise with a failure, and tells whether it was still pending.
     *
     * <pre>{@code
     * Promise.create(resolver -> resolver.reject(new EOFException())).joinCatching(); // => Err(java.io.EOFException)
     * }</pre>
     */
    @CanIgnoreReturnValue
    public boolean reject(Exception exception) {
        requireNonNull(exception, "exception is null");
        return settle(new Outcome.Failure<>(exception));
    }

    /**
     * Runs {@code action} if the promise is or gets cancelled, to stop whatever would have settled it.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Promise.create(resolver -> resolver.onCancel(() -> log.add("request aborted"))).cancel();
     * log; // => [request aborted]
     * }</pre>
     *
     * <p>A failure of {@code action} is added to the {@link CancellationException} as suppressed, and
     * {@linkplain Failures#report reported}.
     */
    public void onCancel(ThrowingRunnable action) {
        requireNonNull(action, "action is null");
        cell.onCancel(action);
    }

    @CanIgnoreReturnValue
    boolean settle(Outcome<T> outcome) {
        return cell.settle(outcome);
    }
}
