package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WalkTest {
    private interface TreeWalk {
        Seq<Integer> over(Integer root, Function<Integer, Iterable<Integer>> children);
    }

    private static final List<TreeWalk> WALKS = List.of(Walk::depthFirst, Walk::postOrder, Walk::breadthFirst);

    @Test
    void agreesWithRecursionOnRandomTrees() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            List<List<Integer>> tree = new ArrayList<>();
            int[] depths = new int[random.nextInt(1, 30)];
            for (int node = 0; node < depths.length; node++) {
                tree.add(new ArrayList<>());
                if (node > 0) {
                    int parent = random.nextInt(node);
                    tree.get(parent).add(node);
                    depths[node] = depths[parent] + 1;
                }
            }
            List<Integer> pre = new ArrayList<>();
            List<Integer> post = new ArrayList<>();
            recurse(0, tree, pre, post);
            List<Integer> levels = pre.stream()
                    .sorted(Comparator.comparing(node -> depths[node]))
                    .toList();

            assertPushedAndPulled(Walk.depthFirst(0, tree::get), pre);
            assertPushedAndPulled(Walk.postOrder(0, tree::get), post);
            assertPushedAndPulled(Walk.breadthFirst(0, tree::get), levels);
        }
    }

    private static void recurse(int node, List<List<Integer>> tree, List<Integer> pre, List<Integer> post) {
        pre.add(node);
        tree.get(node).forEach(child -> recurse(child, tree, pre, post));
        post.add(node);
    }

    private static void assertPushedAndPulled(Seq<Integer> walk, List<Integer> expected) {
        assertThat(walk.toList()).isEqualTo(expected);
        assertThat(walk.pull().take(Integer.MAX_VALUE)).isEqualTo(expected);
    }

    @Test
    void walksAndLeavesAVeryDeepTree() {
        for (TreeWalk walk : WALKS) {
            Seq<Integer> chain = walk.over(1, n -> n < 100_000 ? List.of(n + 1) : List.of());
            assertThat(chain.count()).isEqualTo(100_000);
            assertThat(chain.take(90_000).count()).isEqualTo(90_000);
        }
    }

    @Test
    void asksForChildrenOnlyWhenItNeedsThem() {
        List<Integer> asked = new ArrayList<>();
        Function<Integer, Seq<Integer>> endless = node -> {
            asked.add(node);
            return Seq.iterate(node * 10, n -> n + 1);
        };

        assertThat(Walk.depthFirst(1, endless).take(3).toList()).containsExactly(1, 10, 100);
        assertThat(Walk.breadthFirst(2, endless).take(3).toList()).containsExactly(2, 20, 21);
        assertThat(asked).containsExactly(1, 10, 2);
    }

    @Test
    void closesEveryLevelEvenIfClosingFails() {
        Seq<Integer> walk = Walk.depthFirst(
                1,
                node -> Seq.using(() -> node, parent -> List.of(parent + 1), parent -> {
                    throw new IllegalStateException("level " + parent);
                }));

        Throwable thrown = catchThrowable(() -> walk.take(4).count());
        assertThat(thrown).hasMessage("level 3");
        assertThat(thrown.getSuppressed()).extracting(Throwable::getMessage).containsExactly("level 2", "level 1");
    }

    @Test
    void namesWhatIsNull() {
        for (TreeWalk walk : WALKS) {
            assertThatThrownBy(() -> walk.over(null, n -> List.of())).hasMessage("root is null");
            assertThatThrownBy(() -> walk.over(1, null)).hasMessage("children is null");
            assertThatThrownBy(walk.over(1, n -> null)::count).hasMessage("children returned null");
            assertThatThrownBy(walk.over(1, n -> Arrays.asList(null, 2))::count)
                    .hasMessage("children gave a null node");
        }
    }
}
