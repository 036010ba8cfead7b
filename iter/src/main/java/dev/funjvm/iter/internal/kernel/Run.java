package dev.funjvm.iter.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the sinks and drivers of one run share. */
public final class Run {
    /** Handed to the steps of a {@link ShortRun} if none of them has any use for it. */
    static final Run UNUSED = new Run(null, null);

    /** Pipelines nested deeper than this are taken to be recursive. */
    private static final int DEEPEST_ON_STACK = 64;

    private final Run root;
    private final @Nullable Stage<?> pipeline;
    private final @Nullable Terminal<?, ?> terminal;
    private final boolean resumable;
    private final int depth;
    private final boolean sideInput;
    private final @Nullable Keeper keeper;
    private @Nullable BooleanSupplier stopping;
    private Tuner.@Nullable Tuning tuning;
    private long drawn;
    private boolean holdsResource;
    private boolean hasLease;

    /** A run without a terminal is pulled. */
    Run(@Nullable Stage<?> pipeline, @Nullable Terminal<?, ?> terminal) {
        this.root = this;
        this.pipeline = pipeline;
        this.terminal = terminal;
        this.resumable = terminal == null;
        this.depth = 0;
        this.sideInput = false;
        this.keeper = null;
    }

    private Run(Run outer, boolean resumable, int depth, boolean sideInput, @Nullable Keeper keeper) {
        this.root = outer.root;
        this.pipeline = outer.pipeline;
        this.terminal = outer.terminal;
        this.resumable = resumable;
        this.depth = depth;
        this.sideInput = sideInput;
        this.keeper = keeper;
    }

    /** Whether a driver that was paused may be driven again. */
    public boolean isResumable() {
        return resumable;
    }

    /** This run as seen by a side input that is pulled into a {@link Slot}. */
    public Run resumable() {
        return resumable && keeper == null ? this : new Run(this, true, depth, true, keeper);
    }

    /** This run as seen by the inner stages of a {@link Nesting}. */
    Run nested() {
        return new Run(this, resumable, depth + 1, sideInput, keeper);
    }

    /** This run as seen by the stages before a concurrent step. */
    public Run keptBy(Keeper step) {
        return new Run(this, resumable, depth, /* sideInput= */ false, step);
    }

    /** This run with a go-between before its keeper, if it has one. */
    public Run keptThrough(UnaryOperator<Keeper> goBetween) {
        return keeper == null ? this : new Run(this, resumable, depth, sideInput, goBetween.apply(keeper));
    }

    /** Whether there is a concurrent step downstream. */
    public boolean isKept() {
        return keeper != null;
    }

    /** The next concurrent step downstream. */
    public Keeper keeper() {
        return keeper == null ? Keeper.NONE : keeper;
    }

    /** Whether a {@link Slot} comes before the {@link #keeper}, so that a pause must bring an element. */
    public boolean isSideInput() {
        return sideInput;
    }

    /** Makes the sources that are opened from now on stop when {@code isStopping} says so. */
    public void watch(BooleanSupplier isStopping) {
        root.stopping = isStopping;
    }

    boolean isWatched() {
        return keeper != null || root.stopping != null;
    }

    /** Whether another thread has stopped the work that this run is a part of. */
    public boolean isStopping() {
        BooleanSupplier whole = root.stopping;
        return keeper().isStopping() || (whole != null && whole.getAsBoolean());
    }

    boolean isDeep() {
        return depth > DEEPEST_ON_STACK;
    }

    /** Notes that closing matters, so that an abandoned cursor gets closed as a last resort. */
    public void holdResource() {
        root.holdsResource = true;
    }

    void noteLease() {
        root.hasLease = true;
        holdResource();
    }

    /**
     * Whether a step that ends with a pause leaves its upstream open until it is resumed. Its last element is handled
     * after the pause, by a cursor's user or an {@link Unnested} mapper, and may need what it was drawn from.
     */
    boolean closesLate() {
        return root.hasLease || isDeep();
    }

    boolean holdsResource() {
        return holdsResource;
    }

    /** Counts elements that were drawn without a {@link Source}. */
    public void countDrawn(long elements) {
        if (root.tuning == null) {
            expect(elements);
        }
        Tuner.Tuning current = root.tuning;
        if (current != null) {
            current.countDrawn(elements);
        }
    }

    /** Notes that so many elements are coming. A run that turns out not to be short is tuned from here on. */
    void expect(long elements) {
        if (root.tuning == null && (elements < 0 || elements > Tuners.longestShortRun - root.drawn)) {
            tune();
        }
        root.drawn += Math.min(elements, Integer.MAX_VALUE);
    }

    /** Called before the first step is linked. */
    void tuneUnlessShort() {
        Stage<?> stage = requireNonNull(pipeline);
        if (!ShortRun.isShort(stage.expectedDraws()) || Tuners.isHot(stage, terminal)) {
            tune();
        }
    }

    private void tune() {
        Tuner tuner = Tuners.load();
        root.tuning = tuner == null ? null : tuner.follow(requireNonNull(pipeline), terminal);
    }

    public Tuner.@Nullable Tuning tuning() {
        return root.tuning;
    }

    void finish() {
        if (tuning != null) {
            tuning.finish(this);
        }
    }
}
