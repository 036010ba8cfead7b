package dev.funjvm.lo.internal.saga;

import dev.funjvm.lo.concurrent.Saga;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.effect.Failures;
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
        Option<Exception> failure;
        try {
            failure = Result.run(() -> take(steps)).error();
        } catch (Error fatal) {
            undo(fatal);
            throw fatal;
        }
        failure.peek(this::undo);
        return new Saga.Outcome<S>(state, failure);
    }

    private void take(List<Step<S>> steps) throws Exception {
        for (Step<S> step : steps) {
            Interruption.check();
            state = step.action().apply(state);
            completed.push(step);
        }
    }

    /** Runs every compensation, and then throws the first {@link Error} among them unless {@code failure} is one. */
    private void undo(Throwable failure) {
        Error fatal = null;
        for (Step<S> step : completed) {
            try {
                Failures.cleanUp(() -> state = step.compensation().apply(state))
                        .peekErr(undoFailure -> Failures.suppress(failure, undoFailure));
            } catch (Error error) {
                if (fatal == null && !(failure instanceof Error)) {
                    fatal = error;
                    Failures.suppress(fatal, failure);
                } else {
                    Failures.suppress(failure, error);
                }
            }
        }
        if (fatal != null) {
            throw fatal;
        }
    }
}
