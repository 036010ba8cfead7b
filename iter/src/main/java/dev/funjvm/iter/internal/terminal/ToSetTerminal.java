package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.Capacity;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into an unmodifiable set, in order of first appearance. */
public final class ToSetTerminal<T extends @Nullable Object> extends Terminal<T, Set<T>> {
    public ToSetTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, Set<T>> link() {
        return new SetSink<T>() {};
    }

    @Override
    protected ResultSink<T, Set<T>> linkShort(int size) {
        return new SetSink<T>(Math.max(Capacity.DEFAULT, Capacity.forKeys(size)));
    }

    private static class SetSink<T extends @Nullable Object> extends ResultSink<T, Set<T>> {
        private final LinkedHashSet<T> set;

        SetSink() {
            this(Capacity.DEFAULT);
        }

        SetSink(int capacity) {
            set = new LinkedHashSet<>(capacity);
        }

        @Override
        public final boolean accept(T element) {
            set.add(element);
            return true;
        }

        @Override
        protected final Set<T> result() {
            return Collections.unmodifiableSet(set);
        }
    }
}
