package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stays as far behind the upstream as a suffix is long, so that it can leave that out. */
public final class RemoveSuffixOp<T extends @Nullable Object> extends Operator<T, T> {
    private final List<T> suffix;

    public RemoveSuffixOp(Stage<T> upstream, List<? extends T> suffix) {
        super(upstream, null);
        this.suffix = new ArrayList<T>(requireNonNull(suffix, "suffix is null"));
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> last = new Backlog<>();
            private final int length = suffix.size();

            @Override
            public boolean accept(T element) {
                return last.size() < length
                        ? last.add(element)
                        : EXACT.downstream(downstream).accept(last.exchange(element));
            }

            @Override
            protected boolean flush() {
                return suffix.equals(last) || last.drainTo(EXACT.downstream(downstream));
            }
        };
    }
}
