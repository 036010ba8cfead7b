package dev.funjvm.docs.pictures;

import dev.funjvm.iter.Seq;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The functions that have a picture. Each is called here, and the picture shows what came back. */
public final class Diagrams {
    private final Map<String, String> byFunction = new LinkedHashMap<>();

    private Diagrams() {}

    /** Returns the SVG for each name, such as {@code Seq.chunk}. */
    public static Map<String, String> draw() {
        Diagrams diagrams = new Diagrams();
        diagrams.addOperators();
        return diagrams.byFunction;
    }

    private void addOperators() {
        List<Integer> five = List.of(1, 2, 3, 4, 5);
        add("chunk(2)", five, seq -> seq.chunk(2));
    }

    private <T> void add(String call, List<T> input, Function<Seq<T>, Iterable<?>> operator) {
        put(call, List.of(input), operator.apply(Seq.from(input)));
    }

    private void put(String call, List<List<?>> inputs, Iterable<?> output) {
        byFunction.put("Seq." + call.substring(0, call.indexOf('(')), Marbles.draw(call, inputs, output));
    }
}
