package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One stage after another. A chain built in a loop is a deep tree, so it is always walked without recursion. */
public final class ConcatOp<T extends @Nullable Object> implements Stage<T> {
    private final Stage<T> first;
    private final Stage<T> second;
    private final int shape;

    public ConcatOp(Stage<T> first, Stage<T> second) {
        this.first = first;
        this.second = second;
        this.shape = first.shape() * 31 + second.shape();
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return new ConcatDriver<T>(new Leaves<T>(this), downstream, run);
    }

    @Override
    public long knownSize() {
        long total = 0;
        Leaves<T> leaves = new Leaves<>(this);
        for (Stage<T> leaf = leaves.next(); leaf != null; leaf = leaves.next()) {
            long size = leaf.knownSize();
            total += size;
            if (size == UNKNOWN || total < 0) {
                return UNKNOWN;
            }
        }
        return total;
    }

    @Override
    public long expectedDraws() {
        return Math.max(drawsOfLeaf(first), drawsOfLeaf(second));
    }

    private static long drawsOfLeaf(Stage<?> stage) {
        return stage instanceof ConcatOp<?> ? UNKNOWN : stage.expectedDraws();
    }

    @Override
    public int shape() {
        return shape;
    }

    private static final class Leaves<T extends @Nullable Object> {
        private final Deque<Stage<T>> pending = new ArrayDeque<>();

        Leaves(Stage<T> root) {
            pending.push(root);
        }

        @Nullable
        Stage<T> next() {
            Stage<T> stage = pending.poll();
            while (stage instanceof ConcatOp<T> concat) {
                pending.push(concat.second);
                stage = concat.first;
            }
            return stage;
        }
    }

    private static final class ConcatDriver<T extends @Nullable Object> extends Driver {
        private final Leaves<T> leaves;
        private final Sink<? super T> downstream;
        private final Run run;
        private @Nullable Driver current;

        ConcatDriver(Leaves<T> leaves, Sink<? super T> downstream, Run run) {
            this.leaves = leaves;
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            while (current == null || current.drive()) {
                close();
                Stage<T> leaf = leaves.next();
                if (leaf == null) {
                    return true;
                }
                current = leaf.open(downstream, run);
            }
            return false;
        }

        @Override
        public void close() {
            Driver open = current;
            current = null;
            Closing.close(open);
        }
    }
}
