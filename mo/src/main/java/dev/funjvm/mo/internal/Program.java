package dev.funjvm.mo.internal;

import dev.funjvm.mo.ThrowingFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An {@code IO} as data, so that a loop can run any number of steps on a constant stack. */
public sealed interface Program<T extends @Nullable Object> {
    record Done<T extends @Nullable Object>(Outcome<T> outcome) implements Program<T> {}

    record Then<S extends @Nullable Object, T extends @Nullable Object>(
            Program<S> source, ThrowingFunction<Outcome<S>, Program<T>> next) implements Program<T> {
        @SuppressWarnings("unchecked") // The loop hands each step the outcome of its own source.
        Program<T> resume(Outcome<?> outcome) {
            Outcome<Program<T>> resumed = Outcome.of(() -> next.apply((Outcome<S>) outcome));
            return resumed instanceof Outcome.Success<Program<T>> success
                    ? success.value()
                    : new Done<T>(resumed.skipping());
        }
    }

    /** Runs the steps. Once the thread is interrupted or {@code cancelled} holds, only clean-up steps run. */
    @SuppressWarnings("unchecked") // The last outcome is that of this program.
    default Outcome<T> run(BooleanSupplier cancelled) {
        Deque<Then<?, ?>> waiting = new ArrayDeque<>();
        Program<?> current = this;
        while (true) {
            while (current instanceof Then<?, ?> then) {
                waiting.push(then);
                current = then.source();
            }
            Outcome<?> outcome = ((Done<?>) current).outcome();
            if (waiting.isEmpty()) {
                return (Outcome<T>) outcome;
            }
            boolean stop = Thread.currentThread().isInterrupted() || cancelled.getAsBoolean();
            current = waiting.pop().resume(stop ? interrupted(outcome.mapFailure(InterruptGate::interpret)) : outcome);
        }
    }

    private static Outcome<?> interrupted(Outcome<?> outcome) {
        if (outcome.isStop() || outcome.failure().orNull() instanceof Error) {
            return outcome;
        }
        Outcome<?> interrupted = new Outcome.Failure<>(new InterruptedException("interrupted between two steps"));
        outcome.failure().peek(interrupted::suppress);
        return interrupted;
    }
}
