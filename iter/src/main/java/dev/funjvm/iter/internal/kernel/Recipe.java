package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** How a stateless sink was built, so that a run which turns hot on the way can build it again from a copied class. */
record Recipe<T extends @Nullable Object, R extends @Nullable Object>(
        Operator<T, R> operator, Sink<? super R> downstream) {
    /** Returns a stand-in for {@code sink}: new sinks up to the first that has state, which carries on as it is. */
    static <T extends @Nullable Object> Sink<T> rebuild(Sink<T> sink, Run run) {
        return sink.recipe == null ? sink : sink.recipe.follow(run);
    }

    private Sink<T> follow(Run run) {
        return operator.build(rebuild(downstream, run), run);
    }
}
