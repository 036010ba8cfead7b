package dev.funjvm.iter.internal.operator.failure;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Interrupts;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.transform.MapOp;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Unchecked;
import org.jspecify.annotations.Nullable;

/** Turns the exception of a callback into an element. An interrupt is no element: it ends the run. */
public final class MapCatchingOp {
    private MapCatchingOp() {}

    public static <T extends @Nullable Object, R extends @Nullable Object> Stage<Result<R>> of(
            Stage<T> upstream, ThrowingFunction<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new MapOp<T, Result<R>>(upstream, element -> {
            Result<R> result = Result.<R>of(() -> mapper.apply(element));
            if (result instanceof Result.Err<R> err && Interrupts.caused(err.exception())) {
                throw Unchecked.wrap(err.exception());
            }
            return result;
        });
    }
}
