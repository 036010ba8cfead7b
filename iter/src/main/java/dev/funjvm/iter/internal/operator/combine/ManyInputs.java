package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Lookahead;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An iterator that pulls from several stages, and closes them all. */
abstract class ManyInputs<T extends @Nullable Object, R extends @Nullable Object> extends Lookahead<R>
        implements AutoCloseable {
    final List<Puller<T>> inputs = new ArrayList<>();

    ManyInputs(List<Stage<T>> stages) {
        for (Stage<T> stage : stages) {
            inputs.add(new Puller<T>(stage));
        }
    }

    @Override
    public final void close() {
        Throwable first = null;
        for (Puller<T> input : inputs) {
            try {
                input.close();
            } catch (Throwable failure) {
                first = first == null ? failure : first;
                Closing.suppress(first, failure);
            }
        }
        Closing.rethrow(first);
    }
}
