package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class DeepChainTest {
    static Stream<Named<UnaryOperator<Seq<Integer>>>> stages() {
        return Stream.of(
                named("map", s -> s.map(n -> n)),
                named("filter", s -> s.filter(n -> true)),
                named("take", s -> s.take(9)),
                named("flatMap", s -> s.flatMap(Seq::of)),
                named("mapMulti", s -> s.mapMulti((n, out) -> out.accept(n))),
                named("dropWhile", s -> s.dropWhile(n -> false)),
                named("takeLast", s -> s.takeLast(9)),
                named("distinct", Seq::distinct),
                named("sorted", Seq::sorted),
                named("zip", s -> s.zip(Seq.repeat(0), Integer::sum)),
                named("interleave", s -> s.interleave(List.of())),
                named("ifEmpty", s -> s.ifEmpty(List.of())),
                named("onFinish", s -> s.onFinish(() -> {})),
                named("recover", s -> s.recover(failure -> List.of())),
                named("memoize", Seq::memoize));
    }

    /** A new thread has the default stack, whatever the test runner has used of its own. */
    @ParameterizedTest
    @MethodSource("stages")
    void aThousandStagesFitTheDefaultStack(UnaryOperator<Seq<Integer>> stage) {
        Seq<Integer> chain = Seq.iterate(Seq.of(1, 2, 3), stage).nth(1000).orElseThrow();
        Executor newThread = task -> new Thread(task).start();
        assertThat(CompletableFuture.supplyAsync(chain::toList, newThread).join())
                .containsExactly(1, 2, 3);
        assertThat(CompletableFuture.supplyAsync(() -> Seq.once(chain.pull()).toList(), newThread)
                        .join())
                .containsExactly(1, 2, 3);
    }

    @Test
    void appendingAndPrependingHaveNoLimit() {
        Seq<Integer> grown =
                Seq.iterate(Seq.of(0), s -> s.prepend(-1).append(1)).nth(50_000).orElseThrow();
        assertThat(grown.runs().map(List::size).toList()).containsExactly(50_000, 1, 50_000);
    }
}
