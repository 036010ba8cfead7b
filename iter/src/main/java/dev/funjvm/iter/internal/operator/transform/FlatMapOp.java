package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Tuner;
import dev.funjvm.iter.internal.kernel.Unnested;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import dev.funjvm.iter.internal.source.JdkLists;
import dev.funjvm.iter.internal.source.ShortLoops;
import java.lang.invoke.MethodHandles;
import java.util.AbstractCollection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces each element with the elements of an iterable. */
public final class FlatMapOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final Function<? super T, ? extends Iterable<? extends R>> mapper;
    private final Unwrapper unwrapper;

    public FlatMapOp(
            Stage<T> upstream, Function<? super T, ? extends Iterable<? extends R>> mapper, Unwrapper unwrapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
        this.unwrapper = unwrapper;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected boolean nests() {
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

            private @Nullable Iterable<? extends R> pausedList;
            private int pausedAt;
            private int sizeAtPause;

            @Override
            public boolean accept(T element) {
                Iterable<? extends R> inner = checked(EXACT.callback(mapper).apply(element));
                long size = isShort() && inner instanceof AbstractCollection ? ShortLoops.sizeOf(inner) : UNKNOWN;
                if (size != UNKNOWN && staysShortWith(size)) {
                    return size == 0 || ShortLoops.<R>push(inner, downstream);
                }
                if (JdkLists.isIndexable(inner)) {
                    int length = JdkLists.size(inner);
                    countDrawn(length);
                    return push(inner, 0, length);
                }
                Stage<R> stage = unwrapper.<R>stageOf(inner);
                Tuner.Shortcut shortcut = EXACT.shortcut();
                Driver driver = shortcut != null && allowsShortcut()
                        ? shortcut.open(stage, EXACT.downstream(downstream), nested())
                        : this.<R>open(stage, downstream);
                return isResumable() ? leaveIf(enter(driver).drive()) : driver.driveAndClose();
            }

            @Override
            protected boolean resume() {
                Iterable<? extends R> list = pausedList;
                if (list == null) {
                    return paused == null || leaveIf(paused.drive());
                }
                pausedList = null;
                return push(list, pausedAt, sizeAtPause);
            }

            /** Lists are read in place, which saves a driver for each of them. */
            private boolean push(Iterable<? extends R> list, int from, int size) {
                Sink<? super R> sink = EXACT.downstream(downstream);
                for (int i = from; i < size; i++) {
                    JdkLists.checkSize(size, JdkLists.size(list));
                    if (!sink.accept(JdkLists.<R>get(list, i))) {
                        pausedList = list;
                        pausedAt = i + 1;
                        sizeAtPause = size;
                        return false;
                    }
                }
                JdkLists.checkSize(size, JdkLists.size(list));
                return true;
            }
        };
    }
}
