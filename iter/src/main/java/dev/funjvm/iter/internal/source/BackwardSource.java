package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The elements of a list from last to first, read in place. */
public final class BackwardSource<T extends @Nullable Object> extends Source<T> {
    private final List<? extends T> list;

    public BackwardSource(List<? extends T> list) {
        super(requireNonNull(list, "list is null"));
        this.list = list;
    }

    @Override
    public long expectedDraws() {
        return JdkLists.isIndexable(list) ? list.size() : UNKNOWN;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable ListIterator<? extends T> position;

            @Override
            public boolean drive() {
                if (position == null) {
                    position = EXACT.callback(list).listIterator(list.size());
                }
                ListIterator<? extends T> remaining = position;
                while (remaining.hasPrevious()) {
                    if (!EXACT.downstream(downstream).accept(remaining.previous())) {
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
