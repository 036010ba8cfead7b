package dev.funjvm.mo.internal;

/**
 * Stops the yielding for a while after a yield has lost the core. On a busy machine a yield gives a stranger a whole time
 * slice, which is a hundred times what parking costs.
 *
 * <p>A single loss, as to the garbage collector, bans for only as long as it took. Losses that follow each other make
 * the ban grow, until finding out that the cores are still busy takes about a hundredth of the time. Times are those of
 * {@link System#nanoTime}; a race only changes the length of a ban.
 */
final class YieldBan {
    /** Longer than a partner's turn, and shorter than a time slice. */
    private static final long LOSS_NANOS = 500_000;

    private static final long LONGEST_NANOS = 400_000_000;
    private static final int GROWTH = 4;

    private volatile long endsAt;
    private volatile long length;

    YieldBan(long now) {
        this.endsAt = now;
    }

    boolean holdsAt(long now) {
        return now - endsAt < 0;
    }

    /** Takes note of a yield. Those that lose their cores together count once. */
    void record(long began, long ended) {
        long took = ended - began;
        if (took < LOSS_NANOS || holdsAt(began)) {
            return;
        }
        // Yielding has not paid if the time for which it went well is less than what it has now lost.
        boolean isRepeated = began - endsAt < took;
        length =
                Math.min(isRepeated ? Math.max(took, GROWTH * length) : Math.max(took, length / GROWTH), LONGEST_NANOS);
        endsAt = ended + length;
    }
}
