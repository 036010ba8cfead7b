package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Calls a stage without an interface dispatch when it is an operator or a source, as nearly all are. These calls see
 * every kind of stage in the JVM, and a short run is mostly made of them.
 */
final class Stages {
    private Stages() {}

    static int shape(Stage<?> stage) {
        if (stage instanceof Operator<?, ?> operator) {
            return operator.shape();
        }
        return stage instanceof Source<?> source ? source.shape() : stage.shape();
    }

    static <T extends @Nullable Object> Driver open(Stage<T> stage, Sink<? super T> downstream, Run run) {
        if (stage instanceof Operator<?, T> operator) {
            return operator.open(downstream, run);
        }
        return stage instanceof Source<T> source ? source.open(downstream, run) : stage.open(downstream, run);
    }
}
