package dev.funjvm.lo.internal.saga;

import dev.funjvm.lo.concurrent.Saga;
import dev.funjvm.lo.internal.Failures;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Saga}. */
public final class SagaRun<S extends @Nullable Object> {
    /** A step and its compensation. */
    public record Step<S extends @Nullable Object>(
            ThrowingFunction<? super S, ? extends S> action, ThrowingFunction<? super S, ? extends S> compensation) {}

    private final Deque<Step<S>> completed = new ArrayDeque<>();
    private S state;

    public SagaRun(S initial) {
        this.state = initial;
    }

    public Saga.Outcome<S> through(List<Step<S>> steps) {
        try {
            for (Step<S> step : steps) {
                Failures.throwIfInterrupted();
                state = step.action().apply(state);
                completed.push(step);
            }
            return new Saga.Outcome<S>(state, Option.none());
        } catch (Exception failure) {
            undo(failure);
            return new Saga.Outcome<S>(state, Option.some(failure));
        } catch (Error fatal) {
            undo(fatal);
            throw fatal;
        }
    }

    private void undo(Throwable failure) {
        boolean interrupted = failure instanceof InterruptedException;
        Error fatal = failure instanceof Error error ? error : null;
        for (Step<S> step : completed) {
            interrupted |= Thread.interrupted();
            try {
                state = step.compensation().apply(state);
            } catch (Throwable undoFailure) {
                interrupted |= undoFailure instanceof InterruptedException;
                if (fatal == null && undoFailure instanceof Error error) {
                    fatal = error;
                    fatal.addSuppressed(failure);
                } else {
                    Failures.suppress(failure, undoFailure);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (fatal != null) {
            throw fatal;
        }
    }
}
