package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.FrozenList;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the elements of several stages at each position, until one of them ends. */
public final class ZipAllOp<T extends @Nullable Object> extends ManyInputs<T, List<T>> {
    private ZipAllOp(List<Stage<T>> stages) {
        super(stages);
    }

    public static <T extends @Nullable Object> Stage<List<T>> of(List<Stage<T>> stages) {
        return IterableSource.<List<T>>of(() -> new ZipAllOp<T>(stages));
    }

    @Override
    protected boolean advance() {
        @Nullable Object[] row = new Object[inputs.size()];
        for (int i = 0; i < row.length; i++) {
            Puller<T> input = inputs.get(i);
            if (!input.advance()) {
                return false;
            }
            row[i] = input.current();
        }
        return row.length > 0 && found(new FrozenList<T>(row, row.length));
    }
}
