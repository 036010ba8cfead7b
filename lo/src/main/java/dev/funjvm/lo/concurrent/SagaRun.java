package dev.funjvm.lo.concurrent;

import dev.funjvm.mo.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Saga}. */
final class SagaRun<S extends @Nullable Object> {
    private final Deque<Saga.Step<S>> completed = new ArrayDeque<>();
    private S state;

    SagaRun(S initial) {
        this.state = initial;
    }

    Saga.Outcome<S> through(List<Saga.Step<S>> steps) {
        try {
            for (Saga.Step<S> step : steps) {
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
        for (Saga.Step<S> step : completed) {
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
