package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import org.jspecify.annotations.Nullable;

/** An operator with one primitive callback, and the lane that knows how to call it. */
abstract class PrimitiveOperator<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    final Lane lane;
    final Object callback;

    PrimitiveOperator(Stage<T> upstream, Lane lane, Object callback) {
        super(upstream, callback);
        this.lane = lane;
        this.callback = callback;
    }
}
