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
        return new ResultSink<T, Set<T>>() {
            private LinkedHashSet<T> set = new LinkedHashSet<>();

            @Override
            protected void expect(int size) {
                if (size > Capacity.KEYS_BY_DEFAULT) {
                    set = new LinkedHashSet<>(Capacity.forKeys(size));
                }
            }

            @Override
            public boolean accept(T element) {
                set.add(element);
                return true;
            }

            @Override
            protected Set<T> result() {
                return Collections.unmodifiableSet(set);
            }
        };
    }
}
