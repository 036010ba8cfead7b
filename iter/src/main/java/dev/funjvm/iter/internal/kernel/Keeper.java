package dev.funjvm.iter.internal.kernel;

/**
 * A later step that still works on elements after its sink has accepted them, on other threads. What they were drawn
 * from must stay open until it has finished with them; a {@link Lease} sees to that.
 */
public interface Keeper {
    /** Stands for the steps of a sequential run, which have finished with an element when they return. */
    Keeper NONE = new Keeper() {
        @Override
        public long received() {
            return 0;
        }

        @Override
        public boolean settle(boolean mayPause) {
            return true;
        }

        @Override
        public void release(AutoCloseable resource) {
            Closing.release(resource);
        }

        @Override
        public boolean isStopping() {
            return false;
        }
    };

    /** How many elements it has accepted so far. */
    long received();

    /**
     * Finishes with all of those. If it cannot, because its own downstream has paused or it has failed, it answers
     * {@code false}, and the driver that asked must answer the same. That is so only if it {@code mayPause}: the driver
     * of a side input pauses only with an element.
     */
    boolean settle(boolean mayPause);

    /** Closes {@code resource} once it has finished with all of those: now if it can, or else later. */
    void release(AutoCloseable resource);

    /** Whether it has failed or been stopped, so that drawing on would be in vain. */
    boolean isStopping();
}
