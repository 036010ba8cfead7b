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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds back one repeat of a prefix at a time, and forgets each that turns out whole. */
public final class TrimPrefixOp<T extends @Nullable Object> extends Operator<T, T> {
    private final List<T> prefix;

    private TrimPrefixOp(Stage<T> upstream, List<T> prefix) {
        super(upstream, null);
        this.prefix = prefix;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, List<? extends T> prefix) {
        List<T> unwanted = new ArrayList<T>(requireNonNull(prefix, "prefix is null"));
        return unwanted.isEmpty() ? upstream : new TrimPrefixOp<T>(upstream, unwanted);
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private Backlog<T> repeat = new Backlog<>();
            private boolean trimming = true;

            @Override
            public boolean accept(T element) {
                return trimming ? trim(element) : EXACT.downstream(downstream).accept(element);
            }

            private boolean trim(T element) {
                trimming = Objects.equals(prefix.get(repeat.size()), element);
                repeat.add(element);
                if (trimming && repeat.size() == prefix.size()) {
                    repeat = new Backlog<>();
                }
                return trimming || resume();
            }

            @Override
            protected boolean resume() {
                return repeat.drainTo(EXACT.downstream(downstream));
            }

            @Override
            protected boolean flush() {
                return resume();
            }
        };
    }
}
