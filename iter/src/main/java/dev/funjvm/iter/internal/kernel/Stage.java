package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A pipeline up to some step. It is immutable: all state belongs to the sinks and drivers of a run. */
public interface Stage<T extends @Nullable Object> {
    /** The size of a stage that must run to tell. */
    long UNKNOWN = -1;

    /** The expected draws of a stage that never ends. */
    long ENDLESS = Long.MAX_VALUE;

    /** Links this stage and those before it to {@code downstream}, touching no source. */
    Driver open(Sink<? super T> downstream, Run run);

    /** The exact number of elements, or {@link #UNKNOWN}. It may ask a collection for its size. */
    long knownSize();

    /** Roughly how many elements a full run draws; 0 or less when there is no telling. Only speed depends on it. */
    long expectedDraws();

    /** A fingerprint of the steps' and callbacks' classes, under which runs accumulate heat. */
    int shape();

    /** The stages that this one would run one after another, or null if it must be opened as a whole. */
    default @Nullable Itinerary<T> itinerary(Run run) {
        return null;
    }

    /** What this stage and those before it were given to close, or null if nothing. */
    default @Nullable Given given() {
        return null;
    }

    /** Whether pulling this stage is known to take a thread. */
    default boolean isPushOnly() {
        return false;
    }

    /** Views a stage as one of a supertype, which is safe because a stage only gives elements out. */
    @SuppressWarnings("unchecked")
    static <T extends @Nullable Object> Stage<T> widen(Stage<? extends T> stage) {
        return (Stage<T>) stage;
    }
}
