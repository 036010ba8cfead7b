package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Adds the elements to a collection of the caller's. */
public final class IntoTerminal<T extends @Nullable Object, C extends Collection<? super T>> extends Terminal<T, C> {
    private final C target;

    public IntoTerminal(C target) {
        super(requireNonNull(target, "target is null"));
        this.target = target;
    }

    @Override
    protected ResultSink<T, C> link() {
        return new ResultSink<T, C>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                EXACT.callback(target).add(element);
                return true;
            }

            @Override
            protected C result() {
                return target;
            }
        };
    }
}
