package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A source whose stretches can be read independently of each other, and without copying. */
public interface Splittable<T extends @Nullable Object> {
    /** Measures the source for one run. Returns null if it has to be read from its start after all. */
    @Nullable
    Extent<T> extent();

    /** Returns null if {@code stage} cannot be split. */
    @SuppressWarnings("unchecked") // A source splits into its own elements.
    static <T extends @Nullable Object> @Nullable Extent<T> extentOf(Stage<T> stage) {
        return stage instanceof Splittable<?> source ? (Extent<T>) source.extent() : null;
    }

    /**
     * The length of a source, in elements or in a unit of its own, and the way to any stretch of it.
     *
     * @param grain the length under which more stretches are likely to cost more than their evenness gains
     * @param release closes what the stretches share, once the run is over
     */
    record Extent<T extends @Nullable Object>(long length, long grain, Slicer<T> slicer, Runnable release) {
        public Extent(long length, Slicer<T> slicer) {
            this(length, 1, slicer, () -> {});
        }
    }

    /** Gives the elements of the units from {@code from} to just before {@code to}. */
    interface Slicer<T extends @Nullable Object> {
        Stage<T> slice(long from, long to);
    }
}
