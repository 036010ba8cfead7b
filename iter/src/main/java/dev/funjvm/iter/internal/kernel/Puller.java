package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A whole run that is pulled one element at a time. It closes itself on exhaustion and on failure. */
public final class Puller<T extends @Nullable Object> {
    private final Slot<T> slot = new Slot<>();
    private final Run run;
    private @Nullable Driver driver;
    private boolean advancing;

    public Puller(Stage<? extends T> stage) {
        run = new Run(stage, null);
        if (ShortRun.sizeOf(stage) == ShortRun.NOT_SHORT || (ShortRun.nests(stage) && Tuners.isHot(stage, null))) {
            run.tuneUnlessShort();
        }
        driver = stage.open(slot, run);
    }

    /** Draws the next element into {@link #current}; {@code false} once there is none. */
    public boolean advance() {
        Driver open = driver;
        if (open == null) {
            return false;
        }
        checkIdle();
        boolean exhausted;
        advancing = true;
        try {
            exhausted = open.drive();
        } catch (Throwable failure) {
            driver = null;
            Closing.afterFailure(open, failure);
            throw failure;
        } finally {
            advancing = false;
        }
        if (exhausted) {
            close();
        }
        return !exhausted;
    }

    public T current() {
        return slot.get();
    }

    /** Whether abandoning this run now would leak something. */
    public boolean holdsResource() {
        return run.holdsResource() && driver != null;
    }

    /** Ends the run; later calls do nothing. */
    public void close() {
        Driver open = driver;
        if (open != null) {
            checkIdle();
            driver = null;
            run.finish();
            open.close();
        }
    }

    private void checkIdle() {
        if (advancing) {
            throw new IllegalStateException(
                    "a cursor was used while it was advancing, from its own pipeline or another thread");
        }
    }
}
