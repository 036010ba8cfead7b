package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A relay that runs an inner driver for each element. Subclasses write {@code leaveIf(enter(driver).drive())}
 * themselves, so that the call is profiled in their own copy.
 */
public abstract class Nesting<T extends @Nullable Object> extends Relay<T> {
    private @Nullable Driver inner;

    /** Takes ownership of {@code driver} and returns it. */
    protected final Driver enter(Driver driver) {
        inner = driver;
        return driver;
    }

    /** Closes and forgets the inner driver if it is {@code exhausted}, and returns that. */
    protected final boolean leaveIf(boolean exhausted) {
        if (exhausted) {
            close();
        }
        return exhausted;
    }

    @Override
    protected boolean resume() {
        return inner == null || leaveIf(inner.drive());
    }

    @Override
    protected final void close() {
        Driver open = inner;
        inner = null;
        Closing.close(open);
    }
}
