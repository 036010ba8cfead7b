package dev.funjvm.iter.internal.operator;

import org.jspecify.annotations.Nullable;

/** Tells whether a key is the first of a run, or differs from the one before it. */
public final class KeyChange {
    private @Nullable Object previous;
    private boolean started;

    /** Calls {@code equals} on the new key, whose class the JIT knows from the callback that gave it. */
    public boolean isAt(@Nullable Object key) {
        Object before = previous;
        if (started && key == before) {
            return false;
        }
        boolean changed = !started || key == null || before == null || !key.equals(before);
        previous = key;
        started = true;
        return changed;
    }
}
