package dev.funjvm.iter.internal.walk;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes of a tree, one subtree after another. The path from the root is a stack on the heap. */
public final class DepthFirstSource<T> extends TreeSource<T> {
    /** Where a node stands among its descendants. */
    public enum Order {
        PARENT_FIRST,
        PARENT_LAST
    }

    private final Order order;

    public DepthFirstSource(
            T root, Function<? super T, ? extends Iterable<? extends T>> children, Order order, Unwrapper unwrapper) {
        super(root, children, unwrapper);
        this.order = order;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Run pulled = run.resumable();
            private final Slot<T> slot = new Slot<>();
            private final Deque<Level<T>> path = new ArrayDeque<>(List.of(new Level<T>(null, top.open(slot, pulled))));
            private @Nullable T unexpanded;

            @Override
            public boolean drive() {
                while (!path.isEmpty()) {
                    expand();
                    T due = path.element().remaining().drive() ? leave() : arrive();
                    if (due != null && !EXACT.downstream(downstream).accept(due)) {
                        return false;
                    }
                }
                return true;
            }

            private void expand() {
                T node = unexpanded;
                if (node != null) {
                    unexpanded = null;
                    Stage<T> below = stageOf(EXACT.callback(children).apply(node));
                    path.push(new Level<>(node, below.open(slot, pulled)));
                }
            }

            /** Steps onto the child just drawn, and returns it if it is due now. */
            private @Nullable T arrive() {
                unexpanded = checked(slot.get());
                return order == Order.PARENT_FIRST ? unexpanded : null;
            }

            /** Steps back from a node that has no child left, and returns it if it is due now. */
            private @Nullable T leave() {
                Level<T> level = path.pop();
                level.remaining().close();
                return order == Order.PARENT_LAST ? level.parent() : null;
            }

            @Override
            public void close() {
                try {
                    while (!path.isEmpty()) {
                        path.pop().remaining().close();
                    }
                } catch (Throwable failure) {
                    for (Level<T> level : path) {
                        Closing.afterFailure(level.remaining(), failure);
                    }
                    throw failure;
                }
            }
        };
    }

    /** The children of {@code parent} that are still to come. The level above the root has no parent. */
    private record Level<T>(@Nullable T parent, Driver remaining) {}
}
