package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.ShortLoops;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unnested;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import dev.funjvm.iter.internal.source.ListSource;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces each element with the elements of an iterable. */
public final class FlatMapOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final Function<? super T, ? extends Iterable<? extends R>> mapper;
    private final Unwrapper unwrapper;

    public FlatMapOp(
            Stage<T> upstream, Function<? super T, ? extends Iterable<? extends R>> mapper, Unwrapper unwrapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"), /* nests= */ true);
        this.mapper = mapper;
        this.unwrapper = unwrapper;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    public @Nullable Itinerary<R> itinerary(Run run) {
        return Unnested.<T, R>ifDeep(upstream, run, drawn -> unwrapper.<R>stageOf(checked(mapper.apply(drawn.get()))));
    }

    private static <I> I checked(I inner) {
        return requireNonNull(inner, "mapper returned null");
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Nesting<T>(run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable List<? extends R> pausedList;
            private int pausedAt;
            private int sizeAtPause;

            @Override
            public boolean accept(T element) {
                Iterable<? extends R> inner = checked(EXACT.callback(mapper).apply(element));
                if (isShort()) {
                    return this.<R>pushShort(inner, unwrapper, downstream);
                }
                if (ListSource.isIndexable(inner)) {
                    List<? extends R> list = (List<? extends R>) inner;
                    countDrawn(list.size());
                    return push(list, 0, list.size());
                }
                Driver driver = this.<R>open(unwrapper.<R>stageOf(inner), downstream);
                return isResumable() ? leaveIf(enter(driver).drive()) : driver.driveAndClose();
            }

            @Override
            protected boolean mattersWithoutResuming() {
                return false;
            }

            @Override
            protected boolean resume() {
                List<? extends R> list = pausedList;
                if (list == null) {
                    return paused == null || leaveIf(paused.drive());
                }
                pausedList = null;
                return push(list, pausedAt, sizeAtPause);
            }

            /** Lists are read in place, which saves a driver for each of them. */
            private boolean push(List<? extends R> list, int from, int size) {
                Sink<? super R> sink = EXACT.downstream(downstream);
                for (int i = from; i < size; i++) {
                    ShortLoops.checkSize(size, list.size());
                    if (!sink.accept(list.get(i))) {
                        pausedList = list;
                        pausedAt = i + 1;
                        sizeAtPause = size;
                        return false;
                    }
                }
                ShortLoops.checkSize(size, list.size());
                return true;
            }
        };
    }
}
