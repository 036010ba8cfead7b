package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.common.ListSink;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the elements that pass a test into one list, and the others into another. */
public final class PartitionTerminal<T extends @Nullable Object> extends Terminal<T, Tuple2<List<T>, List<T>>> {
    private final Predicate<? super T> predicate;

    public PartitionTerminal(Predicate<? super T> predicate) {
        super(requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
    }

    @Override
    protected ResultSink<T, Tuple2<List<T>, List<T>>> link() {
        return new ResultSink<T, Tuple2<List<T>, List<T>>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final ListSink<T> passed = new ListSink<>();
            private final ListSink<T> failed = new ListSink<>();

            @Override
            public boolean accept(T element) {
                (EXACT.callback(predicate).test(element) ? passed : failed).accept(element);
                return true;
            }

            @Override
            protected Tuple2<List<T>, List<T>> result() {
                return new Tuple2<List<T>, List<T>>(passed.result(), failed.result());
            }
        };
    }
}
