package dev.funjvm.iter.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.operator.select.FilterOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.operator.transform.MapOp;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RoutesTest {
    /** Notes whether the sink that captures it was built by a look-up of its own. */
    private static final class Watched extends Operator<Integer, Integer> {
        final List<Boolean> lookedUp;

        Watched(Stage<Integer> upstream, List<Boolean> lookedUp) {
            super(upstream, null);
            this.lookedUp = lookedUp;
        }

        void noteBuilder() {
            lookedUp.add(StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().equals(CopyCache.class.getName()))));
        }

        @Override
        protected Sink<Integer> link(Sink<? super Integer> downstream, Run run) {
            return new Sink<Integer>() {
                {
                    noteBuilder();
                }

                @Override
                public boolean accept(Integer element) {
                    return downstream.accept(element);
                }
            };
        }
    }

    @Test
    void aPipelineThatIsOpenedOftenLooksNoStepUp() {
        List<Boolean> lookedUp = new ArrayList<>();
        Stage<Integer> watched = new Watched(new ArraySource<>(new Integer[] {1}), lookedUp);

        CopyPolicy.ALWAYS.during(() -> IntSeq.range(0, 5).forEach(round -> new CountTerminal<Integer>().run(watched)));

        assertThat(lookedUp).startsWith(true).endsWith(false);
    }

    @Test
    void innerPipelinesOfMoreShapesThanAnOpenerLearnsGiveTheSameElements() {
        List<Function<Integer, Iterable<Integer>>> shapes = List.of(
                Seq::of,
                n -> Seq.of(n, n).map(each -> -each),
                n -> Seq.iterate(n, each -> each + 1).take(3),
                n -> Seq.of(n).append(0).filter(each -> each > 0),
                n -> Seq.from(Set.of(n)).chunk(2).flatMap(chunk -> chunk),
                n -> Seq.of(n).zip(Seq.repeat(2), Integer::sum));
        Seq<Integer> mixed = IntSeq.range(0, 100)
                .boxed()
                .flatMap(n -> shapes.get(n % shapes.size()).apply(n));
        List<Integer> expected = mixed.toList();

        CopyPolicy.ALWAYS.during(() -> {
            assertThat(mixed.toList()).isEqualTo(expected);
            assertThat(Seq.once(mixed.pull()).toList()).isEqualTo(expected);
        });
    }

    @Test
    void aRouteGivenAnotherPipelineOpensItTheUsualWay() {
        Stage<Integer> source = new ArraySource<>(new Integer[] {1, 2});
        Stage<Integer> planned = new TakeOp<>(new MapOp<>(source, n -> n + 1), 1);
        Stage<Integer> other = new TakeOp<>(new FilterOp<>(new DropOp<>(source, 1), n -> true), 1);

        CopyPolicy.ALWAYS.during(() -> {
            Run run = Run.pulled(planned);
            Slot<Integer> slot = new Slot<>();
            Route route = RoutePlanner.plan(planned, slot, run, run.copies());

            for (Stage<Integer> stage : List.of(planned, other, new DropOp<>(source, 1))) {
                slot.accept(0);
                assertThat(Route.open(route.opener(), stage, slot, run).drive()).isFalse();
                assertThat(slot.get()).isEqualTo(2);
            }
        });
    }

    @Test
    void aRoutedInnerPipelineIsClosedOnFailure() {
        List<Integer> closed = new ArrayList<>();
        Seq<Integer> nested = IntSeq.range(0, 10)
                .boxed()
                .flatMap(n -> Seq.of(n).onFinish(() -> closed.add(n)).map(each -> 1 / (9 - each)));

        CopyPolicy.ALWAYS.during(() -> assertThatThrownBy(nested::count).isInstanceOf(ArithmeticException.class));

        assertThat(closed).isEqualTo(IntSeq.range(0, 10).toList());
    }
}
