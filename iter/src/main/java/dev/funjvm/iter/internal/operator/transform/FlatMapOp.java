package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Stager;
import dev.funjvm.iter.internal.source.ListSource;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces each element with the elements of an iterable. */
public final class FlatMapOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final Function<? super T, ? extends Iterable<? extends R>> mapper;
    private final Stager stager;

    public FlatMapOp(Stage<T> upstream, Function<? super T, ? extends Iterable<? extends R>> mapper, Stager stager) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
        this.stager = stager;
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new FlatMapSink<>(this, downstream, run);
    }

    private static final class FlatMapSink<T extends @Nullable Object, R extends @Nullable Object> extends Nesting<T> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Function<? super T, ? extends Iterable<? extends R>> mapper;
        private final Stager stager;
        private final Sink<? super R> downstream;
        private final Run run;
        private @Nullable List<? extends R> pausedList;
        private int pausedAt;
        private int sizeAtPause;

        FlatMapSink(FlatMapOp<T, R> op, Sink<? super R> downstream, Run run) {
            this.mapper = op.mapper;
            this.stager = op.stager;
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean accept(T element) {
            Iterable<? extends R> inner = requireNonNull(EXACT.callback(mapper).apply(element), "mapper returned null");
            if (ListSource.isIndexable(inner)) {
                List<? extends R> list = (List<? extends R>) inner;
                run.countDrawn(list.size());
                return push(list, 0, list.size());
            }
            return leaveIf(enter(stager.<R>stageOf(inner).open(downstream, run)).drive());
        }

        @Override
        protected boolean resume() {
            List<? extends R> list = pausedList;
            if (list == null) {
                return super.resume();
            }
            pausedList = null;
            return push(list, pausedAt, sizeAtPause);
        }

        /** Lists are read in place, which saves a driver for each of them. */
        private boolean push(List<? extends R> list, int from, int size) {
            Sink<? super R> sink = EXACT.downstream(downstream);
            for (int i = from; i < size; i++) {
                ListSource.checkSize(size, list.size());
                if (!sink.accept(list.get(i))) {
                    pausedList = list;
                    pausedAt = i + 1;
                    sizeAtPause = size;
                    return false;
                }
            }
            ListSource.checkSize(size, list.size());
            return true;
        }
    }
}
