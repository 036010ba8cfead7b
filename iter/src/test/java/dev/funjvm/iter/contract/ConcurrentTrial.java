package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.contract.Case.Trait;
import dev.funjvm.iter.internal.parallel.Collected;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Runs a case through each concurrent step. That must give the sequential answer, and handle each element while all
 * is open that a sequential run has open for it.
 */
final class ConcurrentTrial {
    private record Item(long index, Object value) {}

    /** Enough that {@code parallel} takes helpers, and has long batches. */
    private static final Seq<Item> FILLER = Seq.repeat(new Item(-1, null), 1500);

    private static final Map<String, BiFunction<Seq<Item>, UnaryOperator<Item>, Seq<Item>>> STEPS = Map.of(
            "mapConcurrent", (seq, work) -> seq.mapConcurrent(4, work::apply),
            "mapConcurrentUnordered", (seq, work) -> seq.mapConcurrentUnordered(4, work::apply),
            "prefetch", (seq, work) -> seq.prefetch(4).map(work),
            "one after another",
                    (seq, work) -> seq.prefetch(2).mapConcurrent(2, work::apply).mapConcurrent(3, work::apply),
            "as a side input",
                    (seq, work) -> Seq.repeat(0).zip(seq, (zero, item) -> item).mapConcurrent(4, work::apply));

    private final Case subject;
    private final Sources sequential = new Sources(Sources.Kind.ITERATOR);
    private final List<List<Integer>> openAtEachOutput = new ArrayList<>();

    private ConcurrentTrial(Case subject) {
        this.subject = subject;
        subject.pipeline.apply(sequential).forEach(output -> openAtEachOutput.add(sequential.nowOpen()));
    }

    static void checkAll(Case subject) {
        if (!subject.isTerminal()) {
            new ConcurrentTrial(subject).checkAll();
        }
    }

    private void checkAll() {
        check(
                "a cursor",
                false,
                (seq, work) -> Seq.once(seq.iterator()).map(work).toList());
        check(
                "parallel",
                true,
                (seq, work) -> Collected.inParallel(
                        FILLER.concat(seq).filter(item -> item.index() >= 0).map(work), 3));
        STEPS.forEach((name, step) -> {
            for (Consumption consumption : Consumption.values()) {
                // A prefetch that is a side input of a paused cursor can wait only for the calls, not for its user.
                if (!(name.equals("as a side input")
                        && consumption == Consumption.PULLED
                        && subject.method().equals("prefetch"))) {
                    check(
                            name + ", " + consumption,
                            consumption == Consumption.PUSHED,
                            (seq, work) -> consumption.all(step.apply(seq, work).map(work)));
                }
            }
        });
    }

    private void check(String how, boolean pushed, BiFunction<Seq<Item>, UnaryOperator<Item>, List<?>> run) {
        Sources sources = new Sources(Sources.Kind.ITERATOR);
        boolean visible = !subject.is(Trait.HIDES_SOURCE);
        List<?> output = run.apply(subject.pipeline.apply(sources).mapIndexed(Item::new), item -> {
            if (visible) {
                assertThat(sources.nowOpen().containsAll(openAtEachOutput.get((int) item.index())))
                        .as("%s: its sources are open while %s is handled", how, item)
                        .isTrue();
            }
            return item;
        });

        Seq<Item> items = Seq.from(output).map(Item.class::cast);
        Seq<Item> inOrder = how.contains("Unordered") ? items.sorted(Comparator.comparing(Item::index)) : items;
        assertThat(inOrder.map(Item::value).toList()).as(how).hasToString(subject.expected);
        Trial.checkClosed(sources);
        if (pushed) {
            assertThat(sources.openAtEachOpen)
                    .as("%s: what is still open when a source opens", how)
                    .isEqualTo(sequential.openAtEachOpen);
        }
    }
}
