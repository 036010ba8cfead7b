package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** What the parts of one run share. */
public final class Run {
    /** Up to this many elements, finding the copied classes costs more than they save. */
    private static final int TOO_FEW_TO_COPY = 4;

    /** A source up to this size counts whole, even if the run stops early, which saves a {@link Meter}. */
    private static final int TOO_FEW_TO_METER = 32;

    /** Pipelines nested deeper than this are taken to be recursive. */
    private static final int DEEPEST_ON_STACK = 64;

    private final Run root;
    private final int shape;
    private final boolean resumable;
    private final int depth;
    private @Nullable CopyCache copies;
    private long drawn;
    private boolean holdsResource;

    private Run(int shape, boolean resumable, @Nullable CopyCache copies) {
        this.root = this;
        this.shape = shape;
        this.resumable = resumable;
        this.depth = 0;
        this.copies = copies;
    }

    private Run(Run outer, boolean resumable, int depth) {
        this.root = outer.root;
        this.shape = outer.shape;
        this.resumable = resumable;
        this.depth = depth;
    }

    static Run pushed(int shape, Stage<?> stage, boolean mayStopEarly) {
        boolean hot = Heat.isHot(shape) || (!mayStopEarly && isLarge(stage));
        return new Run(shape, false, CopyPolicy.copiesFor(hot));
    }

    static Run pulled(Stage<?> stage) {
        int shape = stage.shape();
        return new Run(shape, true, CopyPolicy.copiesFor(Heat.isHot(shape) || isLarge(stage)));
    }

    private static boolean isLarge(Stage<?> stage) {
        long draws = stage.expectedDraws();
        return draws >= Heat.THRESHOLD && draws != Stage.ENDLESS;
    }

    /** Whether a driver that was paused may be driven again. */
    public boolean isResumable() {
        return resumable;
    }

    /** This run as seen by a side input that is pulled into a {@link Slot}. */
    public Run resumable() {
        return resumable ? this : new Run(this, true, depth);
    }

    /** This run as seen by the inner stages of a {@link Nesting}. */
    Run nested() {
        return new Run(this, resumable, depth + 1);
    }

    boolean isDeep() {
        return depth > DEEPEST_ON_STACK;
    }

    /** Notes that closing matters, so that an abandoned cursor gets closed as a last resort. */
    public void holdResource() {
        root.holdsResource = true;
    }

    /** Counts elements that were drawn without a {@link Source}. */
    public void countDrawn(long elements) {
        root.drawn += elements;
    }

    /** Opens a whole pipeline, in one step if it has a {@link Route}. */
    <T extends @Nullable Object> Driver open(Stage<T> stage, Sink<? super T> downstream) {
        CopyCache cache = copies();
        Route route = cache == null ? null : cache.routes().<T>find(stage, downstream, this);
        return route == null
                ? Stages.<T>open(stage, downstream, this)
                : Route.<T>open(route.opener(), stage, downstream, this);
    }

    boolean holdsResource() {
        return holdsResource;
    }

    boolean isHot() {
        return root.copies != null;
    }

    @Nullable
    CopyCache copies() {
        return root.copies;
    }

    <T extends @Nullable Object> Sink<? super T> metered(Sink<? super T> downstream, long knownSize) {
        if (knownSize < 0 || knownSize > TOO_FEW_TO_METER) {
            return new Meter<T>(downstream, this);
        }
        countDrawn(knownSize);
        return downstream;
    }

    /** Counts one element. If that makes enough, whatever the run builds from now on is copied. */
    boolean turnsHotWithOneMore() {
        if (++root.drawn < Heat.THRESHOLD) {
            return false;
        }
        Heat.add(shape, root.drawn);
        root.copies = CopyPolicy.copiesFor(/* hot= */ true);
        return true;
    }

    void finish() {
        if (drawn > TOO_FEW_TO_COPY && !isHot()) {
            Heat.add(shape, drawn);
        }
    }
}
