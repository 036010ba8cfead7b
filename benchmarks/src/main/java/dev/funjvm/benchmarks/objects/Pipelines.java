package dev.funjvm.benchmarks.objects;

import java.util.List;

/** The workloads, which every library answers alike. */
public interface Pipelines {
    int CHUNK = 16;

    /** The prices under 900 of the items ordered more than twice, added up. */
    long filterMapSum(List<Order> orders);

    /** The items ordered more than twice. */
    List<Item> toList(List<Order> orders);

    /** The prices under 900 of all extras, added up. */
    long flatMap(List<Order> orders);

    /** The first and last price of each {@link #CHUNK} items, added up. */
    long chunk(List<Order> orders);

    /** A {@code for} loop that adds up the prices of the items ordered more than twice. */
    long forLoop(List<Order> orders);

    /** The ids of the orders above two, times the quantities of those below eight, by position. */
    long zip(List<Order> orders);

    /** Six other pipelines, standing for the rest of an application. */
    long others(List<Order> orders);

    /** Three more, for the rest of the application to loop over. */
    List<Iterable<? extends Number>> othersToPull(List<Order> orders);

    static long ends(List<Item> chunk) {
        return chunk.get(0).cents() + chunk.get(chunk.size() - 1).cents();
    }

    static Pipelines of(String library) {
        return switch (library) {
            case "funjvm" -> new FunjvmPipelines();
            case "loop" -> new LoopPipelines();
            case "Stream" -> new StreamPipelines();
            case "Kotlin" -> new KotlinPipelines();
            case "StreamEx" -> new StreamExPipelines();
            case "jOOL" -> new JoolPipelines();
            case "Vavr" -> new VavrPipelines();
            case "Eclipse" -> new EclipsePipelines();
            default -> throw new IllegalArgumentException("no such library: " + library);
        };
    }
}
