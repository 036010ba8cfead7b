package dev.funjvm.iter.internal.parallel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Combines results that arrive in any order as a balanced tree over their positions. The grouping never depends on
 * timing; an element is copied a logarithmic number of times by a {@code combine} that copies; and behind a slow part
 * only a logarithmic number of results wait.
 */
final class CombiningTree<R extends @Nullable Object> {
    /** The result of {@code parts} neighbouring parts, a power of two. */
    private record Subtree<R extends @Nullable Object>(long first, long parts, R result) {}

    private final BiFunction<? super R, ? super R, ? extends R> combine;

    /** Subtrees whose sibling is not complete, by their first part. Guarded by this. */
    private final Map<Long, Subtree<R>> waiting = new TreeMap<>();

    CombiningTree(BiFunction<? super R, ? super R, ? extends R> combine) {
        this.combine = combine;
    }

    /** Adds the result of one part, and combines on this thread whatever that completes. */
    void put(long index, R result) {
        Subtree<R> tree = new Subtree<R>(index, 1, result);
        for (Subtree<R> sibling = pairOrWait(tree); sibling != null; sibling = pairOrWait(tree)) {
            tree = tree.first() < sibling.first() ? join(tree, sibling) : join(sibling, tree);
        }
    }

    /** Combines what is left, once there is at least one part and all have been put. */
    R combined() {
        return remaining().stream().reduce(this::join).orElseThrow().result();
    }

    private Subtree<R> join(Subtree<R> left, Subtree<R> right) {
        return new Subtree<R>(left.first(), left.parts() + right.parts(), combine.apply(left.result(), right.result()));
    }

    private synchronized @Nullable Subtree<R> pairOrWait(Subtree<R> tree) {
        Subtree<R> sibling = waiting.get(tree.first() ^ tree.parts());
        if (sibling != null && sibling.parts() == tree.parts()) {
            return waiting.remove(sibling.first());
        }
        waiting.put(tree.first(), tree);
        return null;
    }

    private synchronized List<Subtree<R>> remaining() {
        return List.copyOf(waiting.values());
    }
}
