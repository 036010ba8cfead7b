package dev.funjvm.mo.internal;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unit;

/** Keeps an interrupt from spoiling the clean-up that it caused. */
public final class CleanUp {
    private CleanUp() {}

    public static Result<Unit> run(ThrowingRunnable action) {
        return InterruptGate.cleanUp(() -> Result.run(action)).peekErr(InterruptGate::failedInCleanUp);
    }
}
