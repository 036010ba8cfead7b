package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that pulls from several stages. */
abstract class ManyInputs<T extends @Nullable Object, R extends @Nullable Object> extends Source<R> {
    final List<Stage<T>> stages;
    private final int shape;

    ManyInputs(List<Stage<T>> stages, @Nullable Object callback) {
        super(callback);
        this.stages = stages;
        this.shape = ManyInputs.<T>shapeOf(stages) * 31 + super.shape();
    }

    static <T extends @Nullable Object> int shapeOf(List<Stage<T>> stages) {
        int shape = 1;
        for (Stage<T> stage : stages) {
            shape = shape * 31 + stage.shape();
        }
        return shape;
    }

    @Override
    public final @Nullable Given given() {
        return Given.toAll(stages);
    }

    @Override
    public final int shape() {
        return shape;
    }

    /** One stage that is being pulled. Its reader drives it, so that the call is profiled in the reader's copy. */
    static final class Input<T extends @Nullable Object> {
        final Slot<T> slot = new Slot<>();
        final Driver driver;

        private boolean closed;

        private Input(Stage<T> stage, Run run) {
            this.driver = stage.open(slot, run);
        }

        /** Closes the input if it is {@code exhausted}, and returns that. */
        boolean endIf(boolean exhausted) {
            if (exhausted && !closed) {
                closed = true;
                Closing.close(driver);
            }
            return exhausted;
        }
    }

    /** A driver that owns an input for each stage. */
    abstract static class Reader<T extends @Nullable Object> extends Driver {
        final Input<T>[] inputs;

        @SuppressWarnings("unchecked")
        Reader(ManyInputs<T, ?> step, Run run) {
            List<Stage<T>> stages = step.stages;
            Run pulled = run.resumable();
            inputs = (Input<T>[]) new Input<?>[stages.size()];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = new Input<T>(stages.get(i), pulled);
            }
        }

        @Override
        public final void close() {
            Closing.each(Arrays.asList(inputs), input -> input.endIf(true));
        }
    }
}
