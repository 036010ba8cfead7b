package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.saga.SagaRun;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps that either all happen or are all undone, for work that no single transaction can cover.
 *
 * <p>Each step and each compensation turns a state into the next. When a step fails or the thread is interrupted, the
 * completed steps are compensated in reverse order; the step that failed is not. A saga is immutable and can be run
 * again, from any thread.
 */
public final class Saga<S extends @Nullable Object> {
    /**
     * How a {@linkplain #attempt run} ended.
     *
     * @param state the state after the last step, or after the last compensation
     * @param error the failure that had the saga undone, with those of the compensations as suppressed
     */
    public record Outcome<S extends @Nullable Object>(S state, Option<Exception> error) {}

    private final List<SagaRun.Step<S>> steps;

    private Saga(List<SagaRun.Step<S>> steps) {
        this.steps = steps;
    }

    /**
     * Creates a saga with no steps.
     *
     * <pre>{@code
     * Saga.<Integer>create().run(100); // => 100
     * }</pre>
     */
    public static <S extends @Nullable Object> Saga<S> create() {
        return new Saga<S>(List.of());
    }

    /**
     * Returns a saga that goes on with {@code action}, which {@code compensation} undoes if a later step fails.
     *
     * <pre>{@code
     * Saga<Integer> checkout = Saga.<Integer>create()
     *         .step(balance -> balance - 30, balance -> balance + 30)
     *         .step(balance -> balance - 5, balance -> balance + 5);
     * checkout.run(100); // => 65
     * }</pre>
     */
    public Saga<S> step(
            ThrowingFunction<? super S, ? extends S> action, ThrowingFunction<? super S, ? extends S> compensation) {
        List<SagaRun.Step<S>> longer = new ArrayList<>(steps);
        longer.add(new SagaRun.Step<S>(
                requireNonNull(action, "action is null"), requireNonNull(compensation, "compensation is null")));
        return new Saga<S>(longer);
    }

    /**
     * Runs the steps from {@code initial} and returns the final state, or undoes them and throws.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Saga<String> trip = Saga.<String>create()
     *         .step(name -> { log.add("book"); return name; }, name -> { log.add("cancel"); return name; })
     *         .step(name -> { throw new IllegalStateException("card declined"); }, name -> name);
     * trip.run("Ada"); // => throws IllegalStateException
     * log; // => [book, cancel]
     * }</pre>
     *
     * <p>The failure is {@linkplain Unchecked#wrap wrapped} if it is checked. A compensation that fails is added to it
     * as suppressed, and the others still run. Compensations begin with the interrupt flag clear, so that they can
     * block; it is set again afterwards. An {@link Error} propagates after the undoing.
     */
    @CanIgnoreReturnValue
    public S run(S initial) {
        Outcome<S> outcome = attempt(initial);
        if (outcome.error().isSome()) {
            throw Unchecked.wrap(outcome.error().orElseThrow());
        }
        return outcome.state();
    }

    /**
     * Runs the steps as {@link #run} does, but returns the failure together with the state that the undoing left.
     *
     * <pre>{@code
     * Saga.Outcome<Integer> outcome = Saga.<Integer>create()
     *         .step(balance -> balance - 30, balance -> balance + 29)
     *         .step(balance -> { throw new IOException("out of stock"); }, balance -> balance)
     *         .attempt(100);
     * outcome.state(); // => 99
     * outcome.error(); // => Some(java.io.IOException: out of stock)
     * }</pre>
     */
    public Outcome<S> attempt(S initial) {
        return new SagaRun<S>(initial).through(steps);
    }
}
