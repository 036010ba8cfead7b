package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets a callback give any number of results for each element. */
public final class MapMultiOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final BiConsumer<? super T, ? super Consumer<R>> mapper;

    public MapMultiOp(Stage<T> upstream, BiConsumer<? super T, ? super Consumer<R>> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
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
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Outlet<R> outlet = Outlet.<R>to(downstream, run);

            @Override
            public boolean accept(T element) {
                EXACT.callback(mapper).accept(element, outlet);
                return !outlet.paused;
            }

            @Override
            protected boolean resume() {
                outlet.paused = !outlet.owed.drainTo(EXACT.downstream(downstream));
                return !outlet.paused;
            }
        };
    }
}
