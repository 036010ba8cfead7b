package dev.funjvm.iter.internal.kernel;

/** A run's hold on a resource of the user's, which its elements may need for as long as they are worked on. */
public final class Lease {
    private final AutoCloseable resource;
    private final Run run;
    private final long receivedBefore;

    public Lease(AutoCloseable resource, Run run) {
        this.resource = resource;
        this.run = run;
        this.receivedBefore = run.keeper().received();
        run.noteLease();
    }

    /**
     * Waits, once the resource has given its last element, until none is in use. So it is closed before the next is
     * opened, as in a sequential run. On {@code false} the driver pauses, and asks again when it is resumed.
     */
    public boolean settle() {
        return !gaveAny() || run.keeper().settle(!run.isSideInput());
    }

    public void close() {
        (gaveAny() ? run.keeper() : Keeper.NONE).release(resource);
    }

    private boolean gaveAny() {
        return run.keeper().received() != receivedBefore;
    }
}
