package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets a callback give any number of results for each element. */
public final class MapMultiOp {
    private MapMultiOp() {}

    public static <T extends @Nullable Object, R extends @Nullable Object> Stage<R> of(
            Stage<T> upstream, BiConsumer<? super T, ? super Consumer<R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        Step<T, R> stateless = (element, out) -> {
            Consumer<R> results = out::give;
            mapper.accept(element, results);
        };
        return new StepOp<T, R>(upstream, () -> stateless);
    }
}
