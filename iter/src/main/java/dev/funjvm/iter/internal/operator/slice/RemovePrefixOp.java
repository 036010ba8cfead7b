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

/** Holds back the first elements for as long as they might be a given prefix, or another repeat of it. */
public final class RemovePrefixOp<T extends @Nullable Object> extends Operator<T, T> {
    private final List<T> prefix;
    private final boolean repeatedly;

    private RemovePrefixOp(Stage<T> upstream, List<T> prefix, boolean repeatedly) {
        super(upstream, null);
        this.prefix = prefix;
        this.repeatedly = repeatedly;
    }

    public static <T extends @Nullable Object> Stage<T> once(Stage<T> upstream, List<? extends T> prefix) {
        return RemovePrefixOp.<T>of(upstream, prefix, false);
    }

    public static <T extends @Nullable Object> Stage<T> repeatedly(Stage<T> upstream, List<? extends T> prefix) {
        return RemovePrefixOp.<T>of(upstream, prefix, true);
    }

    private static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, List<? extends T> prefix, boolean repeatedly) {
        List<T> unwanted = new ArrayList<T>(requireNonNull(prefix, "prefix is null"));
        return unwanted.isEmpty() ? upstream : new RemovePrefixOp<T>(upstream, unwanted, repeatedly);
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private Backlog<T> held = new Backlog<>();
            private boolean decided;

            @Override
            public boolean accept(T element) {
                return decided ? EXACT.downstream(downstream).accept(element) : compare(element);
            }

            private boolean compare(T element) {
                boolean matches = Objects.equals(prefix.get(held.size()), element);
                held.add(element);
                if (!matches) {
                    decided = true;
                    return resume();
                }
                if (held.size() == prefix.size()) {
                    held = new Backlog<>();
                    decided = !repeatedly;
                }
                return true;
            }

            @Override
            protected boolean resume() {
                return !decided || held.drainTo(EXACT.downstream(downstream));
            }

            @Override
            protected boolean flush() {
                decided = true;
                return resume();
            }
        };
    }
}
