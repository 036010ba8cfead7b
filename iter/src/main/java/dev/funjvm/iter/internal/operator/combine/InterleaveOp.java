package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Gives an element from each stage in turn, until all have ended. */
public final class InterleaveOp<T extends @Nullable Object> extends ManyInputs<T, T> {
    private final Queue<Puller<T>> turns = new ArrayDeque<>(inputs);

    private InterleaveOp(List<Stage<T>> stages) {
        super(stages);
    }

    public static <T extends @Nullable Object> Stage<T> of(List<Stage<T>> stages) {
        return IterableSource.<T>of(() -> new InterleaveOp<T>(stages));
    }

    @Override
    protected boolean advance() {
        for (Puller<T> input = turns.poll(); input != null; input = turns.poll()) {
            if (input.advance()) {
                turns.add(input);
                return found(input.current());
            }
        }
        return false;
    }
}
