package dev.funjvm.iter;

import dev.funjvm.iter.internal.walk.BreadthFirstSource;
import dev.funjvm.iter.internal.walk.DepthFirstSource;
import dev.funjvm.iter.internal.walk.DepthFirstSource.Order;
import dev.funjvm.iter.internal.walk.FileNode;
import dev.funjvm.iter.internal.walk.FileTree;
import dev.funjvm.mo.Result;
import java.nio.file.FileVisitOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Lazy walks over trees and directories. A walk asks for a node's children only when it needs them, uses no recursion,
 * so that a tree may be of any depth, and closes the child sequences that it leaves unfinished.
 *
 * <p>Nodes may not be null. The tree walks do not look for cycles: a node is visited once for each path to it.
 */
public final class Walk {
    private Walk() {}

    /**
     * Returns the nodes of a tree in pre-order: each node, then the whole subtree of each of its children.
     *
     * <pre>{@code
     * Map<String, List<String>> tree = Map.of("a", List.of("b", "d"), "b", List.of("c"));
     * Walk.depthFirst("a", node -> tree.getOrDefault(node, List.of())).toList(); // => [a, b, c, d]
     * }</pre>
     *
     * <p>Holds a position for each ancestor of the current node. The children are pulled, so a hand-written {@link
     * Seq#produce producer} of children takes a thread for each ancestor; any other iterable takes none.
     */
    public static <T> Seq<T> depthFirst(T root, Function<? super T, ? extends Iterable<? extends T>> children) {
        return new Seq<>(new DepthFirstSource<T>(root, children, Order.PARENT_FIRST, Facades.UNWRAPPER));
    }

    /**
     * Returns the nodes of a tree with each node after all of its descendants.
     *
     * <pre>{@code
     * Map<String, List<String>> tree = Map.of("a", List.of("b", "d"), "b", List.of("c"));
     * Walk.postOrder("a", node -> tree.getOrDefault(node, List.of())).toList(); // => [c, b, d, a]
     * }</pre>
     *
     * <p>Holds what {@link #depthFirst} does.
     */
    public static <T> Seq<T> postOrder(T root, Function<? super T, ? extends Iterable<? extends T>> children) {
        return new Seq<>(new DepthFirstSource<T>(root, children, Order.PARENT_LAST, Facades.UNWRAPPER));
    }

    /**
     * Returns the nodes of a tree level by level.
     *
     * <pre>{@code
     * Walk.breadthFirst("", word -> List.of(word + "a", word + "b")).take(6).toList(); // => [, a, b, aa, ab, ba]
     * }</pre>
     *
     * <p>Holds the visited nodes whose children are still to come, which is up to two levels.
     */
    public static <T> Seq<T> breadthFirst(T root, Function<? super T, ? extends Iterable<? extends T>> children) {
        return new Seq<>(new BreadthFirstSource<T>(root, children, Facades.UNWRAPPER));
    }

    /**
     * Returns {@code root} and every path below it, depth first, with each folder's entries in the order of their names.
     * Symbolic links below the root are listed but not followed. The paths are those of {@link java.nio.file.Files#walk},
     * except that a root which links to a folder is entered.
     *
     * <pre>{@code
     * Path root = Files.createTempDirectory("project");
     * Path sources = Files.createDirectories(root.resolve("src/main"));
     * Path objects = Files.createDirectories(root.resolve(".git/objects"));
     *
     * Seq<Path> paths = Walk.directory(root, folder -> !folder.endsWith(".git"));
     * paths.map(root::relativize).map(Path::getFileName).toList(); // => [, .git, src, main]
     *
     * for (Path path : List.of(sources, sources.getParent(), objects, objects.getParent(), root)) Files.delete(path);
     * }</pre>
     *
     * <p>Holds the names in the current folder and in its ancestors, and no open handle. A run throws {@link
     * java.io.UncheckedIOException} at the first path that it cannot read; {@link #directoryCatching} goes on. An
     * interrupt ends either at the next path.
     */
    public static Seq<Path> directory(Path root) {
        return directory(root, folder -> true);
    }

    /**
     * Like {@link #directory(Path)}, but leaves out the contents of a folder that fails {@code enter}. It is asked
     * about each folder below the root, after that folder was listed.
     */
    public static Seq<Path> directory(Path root, Predicate<? super Path> enter) {
        return directory(root, Set.of(), enter);
    }

    /**
     * Like {@link #directory(Path, Predicate)}, and follows links if {@code options} say so. A link that leads nowhere
     * is listed as itself. A link to one of its own ancestors is listed, and then fails with a {@link java.nio.file.FileSystemLoopException}.
     */
    public static Seq<Path> directory(Path root, Set<FileVisitOption> options, Predicate<? super Path> enter) {
        return nodes(root, options, enter).map(FileNode::pathOrThrow);
    }

    /**
     * Walks like {@link #directory}, but gives an {@code Err} for what cannot be read and goes on. A folder that cannot
     * be opened appears as an {@code Ok}, followed by the {@code Err} in place of its contents.
     *
     * <pre>{@code
     * Walk.directoryCatching(Path.of("no such folder")).map(Result::isErr).toList(); // => [true]
     * }</pre>
     *
     * <p>The errors are {@link java.io.IOException}s. An exception from {@code enter} is not caught.
     */
    public static Seq<Result<Path>> directoryCatching(Path root) {
        return directoryCatching(root, folder -> true);
    }

    /** Like {@link #directory(Path, Predicate)}, with an {@code Err} for what cannot be read. */
    public static Seq<Result<Path>> directoryCatching(Path root, Predicate<? super Path> enter) {
        return directoryCatching(root, Set.of(), enter);
    }

    /** Like {@link #directory(Path, Set, Predicate)}, with an {@code Err} for each loop and what cannot be read. */
    public static Seq<Result<Path>> directoryCatching(
            Path root, Set<FileVisitOption> options, Predicate<? super Path> enter) {
        return nodes(root, options, enter).map(FileNode::toResult);
    }

    private static Seq<FileNode> nodes(Path root, Set<FileVisitOption> options, Predicate<? super Path> enter) {
        FileTree tree = new FileTree(root, options, enter);
        return Seq.of(tree).flatMap(files -> depthFirst(files.readRoot(), files::children));
    }
}
