package dev.funjvm.iter.internal.walk;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import dev.funjvm.iter.internal.source.IterableSource;
import java.util.List;
import java.util.function.Function;

/** A tree, given as its root and a function from a node to its children. */
abstract class TreeSource<T> extends Source<T> {
    /** The root as the only child of nothing, so that a walk needs no special first step. */
    final Stage<T> top;

    final Function<? super T, ? extends Iterable<? extends T>> children;
    private final Unwrapper unwrapper;

    TreeSource(T root, Function<? super T, ? extends Iterable<? extends T>> children, Unwrapper unwrapper) {
        super(requireNonNull(children, "children is null"));
        this.top = IterableSource.<T>of(List.of(requireNonNull(root, "root is null")));
        this.children = children;
        this.unwrapper = unwrapper;
    }

    /** Takes what {@link #children} returned. Each driver makes that call itself, so that its copy can inline it. */
    final Stage<T> stageOf(Iterable<? extends T> nodes) {
        return unwrapper.<T>stageOf(requireNonNull(nodes, "children returned null"));
    }

    static <T> T checked(T node) {
        return requireNonNull(node, "children gave a null node");
    }
}
