package dev.funjvm.docs.pictures;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.concurrent.Debouncer;
import dev.funjvm.lo.concurrent.Throttler;
import dev.funjvm.mo.Tuple2;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The functions that have a picture. Each is called here, and the picture shows what came back. */
public final class Diagrams {
    private final Map<String, String> byName = new LinkedHashMap<>();

    private Diagrams() {}

    /** Returns the SVG for each name, such as {@code Seq.chunk}. */
    public static Map<String, String> draw() {
        Diagrams diagrams = new Diagrams();
        diagrams.addReshaping();
        diagrams.addCombining();
        diagrams.addTimelines();
        return diagrams.byName;
    }

    private void addReshaping() {
        Seq<Integer> five = Seq.of(1, 2, 3, 4, 5);
        Seq<Integer> three = five.take(3);
        Seq<Integer> gapped = Seq.of(1, 2, 0, 3, 0, 4);
        Seq<Integer> repeated = Seq.of(1, 1, 2, 2, 2, 1);
        add("chunk(2)", five.chunk(2), five);
        add("window(3)", five.window(3), five);
        add("windowPartial(3, 2)", five.windowPartial(3, 2), five);
        add("zipWithNext()", three.zipWithNext(Tuple2::of), three);
        add("combinations(2)", three.combinations(2), three);
        add("flatMap(n -> Seq.repeat(n, n))", three.flatMap(n -> Seq.repeat(n, n)), three);
        add("intersperse(0)", three.intersperse(0), three);
        add("scan(0, Integer::sum)", five.scan(0, Integer::sum), five);
        add("split(n -> n == 0)", gapped.split(n -> n == 0), gapped);
        add("splitAfter(n -> n == 0)", gapped.splitAfter(n -> n == 0), gapped);
        add("splitBefore(n -> n == 0)", gapped.splitBefore(n -> n == 0), gapped);
        add("runs()", repeated.runs(), repeated);
        add("distinctAdjacent()", repeated.distinctAdjacent(), repeated);
    }

    private void addCombining() {
        Seq<String> numbers = Seq.of("1", "2", "3");
        Seq<String> letters = Seq.of("a", "b");
        add("zip(other)", numbers.zip(letters, Tuple2::of), numbers, letters);
        add("zipLongest(other, \"-\", \"-\")", numbers.zipLongest(letters, "-", "-"), numbers, letters);
        add("interleave(other)", numbers.interleave(letters), numbers, letters);
        add("cartesianProduct(other)", numbers.cartesianProduct(letters), numbers, letters);
    }

    private void add(String call, Iterable<?> output, Seq<?>... inputs) {
        byName.put("Seq." + call.substring(0, call.indexOf('(')), Marbles.draw(call, List.of(inputs), output));
    }

    private void addTimelines() {
        Duration pace = Duration.ofMillis(300);
        Timeline debounced = new Timeline();
        try (Debouncer<String> debouncer =
                Debouncer.builder(pace).clock(debounced.clock).build(debounced::deliver)) {
            byName.put("Debouncer", debounced.draw("Debouncer, " + pace.toMillis() + " ms", debouncer::submit));
        }
        Timeline throttled = new Timeline();
        try (Throttler<String> throttler =
                Throttler.builder(pace).clock(throttled.clock).build(throttled::deliver)) {
            byName.put("Throttler", throttled.draw("Throttler, " + pace.toMillis() + " ms", throttler::submit));
        }
    }
}
