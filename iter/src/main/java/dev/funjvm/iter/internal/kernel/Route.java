package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * The constructors of all the copies that one shape of pipeline needs, joined into one handle, so that opening it looks
 * nothing up. Each step checks that it was given the classes that it was made for, and else opens the usual way.
 *
 * @param key tells shapes and downstream classes apart, as far as a hash can
 * @param opener takes the stage, the downstream and the run; gives the driver
 * @param anchor as in {@link Copy}
 */
record Route(int key, MethodHandle opener, @Nullable Class<?> anchor) {
    static int keyOf(Stage<?> stage, Sink<?> downstream) {
        return Stages.shape(stage) * 31 + System.identityHashCode(downstream.getClass());
    }

    static <T extends @Nullable Object> Driver open(
            MethodHandle opener, Stage<T> stage, Sink<? super T> downstream, Run run) {
        return (Driver) Copy.call(opener, stage, downstream, run);
    }
}
