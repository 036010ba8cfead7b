package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Runs a pipeline over a few elements that lie in memory, as most are. The fixed cost of a run decides there, so this
 * asks for no tuner, and builds a driver only for a step that needs one.
 */
final class ShortRun {
    static final int NOT_SHORT = -1;

    private ShortRun() {}

    /** Returns the size of the source, or {@link #NOT_SHORT}. */
    static int sizeOf(Stage<?> stage) {
        Source<?> origin = Operator.originOf(stage);
        long size = origin == null ? Stage.UNKNOWN : origin.sizeInMemory();
        return isShort(size) ? (int) size : NOT_SHORT;
    }

    static boolean isShort(long size) {
        return size >= 0 && size <= Tuners.longestShortRun;
    }

    /** Whether every step is elementwise, so that an empty source leaves nothing to do. */
    static boolean isElementwise(Stage<?> stage) {
        return !(stage instanceof Operator<?, ?> operator) || operator.elementwiseSoFar;
    }

    /** Whether inner sequences may make the run far longer than its source. */
    static boolean nests(Stage<?> stage) {
        return stage instanceof Operator<?, ?> operator && operator.nestsSoFar;
    }

    /** Does what opening {@code stage} and {@link Driver#driveAndClose} would. */
    @SuppressWarnings("unchecked") // Each step is linked to the sink of the step after it.
    static <T extends @Nullable Object> boolean push(Stage<T> stage, Sink<? super T> downstream, Run run) {
        Stage<?> step = stage;
        Sink<?> sink = downstream;
        while (step instanceof Operator<?, ?> operator) {
            sink = ((Operator<?, Object>) operator).link((Sink<Object>) sink, run);
            step = operator.upstream;
            if (sink instanceof Relay<?> relay && !operator.isElementwise()) {
                Driver upstream = ((Stage<Object>) step).open((Sink<Object>) sink, run);
                return RelayDriver.around(upstream, relay, run).driveAndClose();
            }
        }
        return ((Source<Object>) step).pushAll((Sink<Object>) sink, run);
    }
}
