package dev.funjvm.lo.internal.time;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;

/** Decides between the two ends of a {@link StartedWait}, which different threads may ask for at once. */
public final class Claim {
    private enum State {
        OPEN,
        TAKEN,
        WITHDRAWN
    }

    private final AtomicReference<State> state = new AtomicReference<>(State.OPEN);

    /** Claims the result, or throws the reason why it cannot be had. */
    public void take(boolean isReady) {
        if (!isReady || !state.compareAndSet(State.OPEN, State.TAKEN)) {
            throw switch (state.get()) {
                case OPEN ->
                    new IllegalStateException("no case has happened yet; ask for the result once onReady is called");
                case TAKEN -> new IllegalStateException("the result has been taken already");
                case WITHDRAWN -> new CancellationException("the wait was withdrawn");
            };
        }
    }

    /** Tells whether the wait is withdrawn. Only the call that withdraws it runs {@code undo}. */
    public boolean withdraw(Runnable undo) {
        if (state.compareAndSet(State.OPEN, State.WITHDRAWN)) {
            undo.run();
        }
        return state.get() == State.WITHDRAWN;
    }
}
