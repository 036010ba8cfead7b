package dev.funjvm.iter.internal.walk;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes of a tree, level by level. Only one node's children are being read at a time, so they are pushed. */
public final class BreadthFirstSource<T> extends TreeSource<T> {
    public BreadthFirstSource(
            T root, Function<? super T, ? extends Iterable<? extends T>> children, Unwrapper unwrapper) {
        super(root, children, unwrapper);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Visitor<T> visitor = new Visitor<>(downstream);
            private @Nullable Driver siblings = top.open(visitor, run);

            @Override
            public boolean drive() {
                while (siblings != null && siblings.drive()) {
                    close();
                    T parent = visitor.unexpanded.poll();
                    if (parent != null) {
                        siblings =
                                stageOf(EXACT.callback(children).apply(parent)).open(visitor, run);
                    }
                }
                return siblings == null;
            }

            @Override
            public void close() {
                Driver open = siblings;
                siblings = null;
                Closing.close(open);
            }
        };
    }

    /** Passes each node on, and queues it for its children's turn. */
    private static final class Visitor<T> extends Sink<T> {
        final Queue<T> unexpanded = new ArrayDeque<>();
        private final Sink<? super T> downstream;

        Visitor(Sink<? super T> downstream) {
            this.downstream = downstream;
        }

        @Override
        public boolean accept(T node) {
            unexpanded.add(checked(node));
            return downstream.accept(node);
        }
    }
}
