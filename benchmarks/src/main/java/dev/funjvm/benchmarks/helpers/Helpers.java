package dev.funjvm.benchmarks.helpers;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The jobs that Stream, Kotlin and lo all have. */
public interface Helpers {
    int CHUNK = 4;

    List<Item> map(List<Order> orders);

    List<Order> filter(List<Order> orders);

    Collection<String> distinct(List<String> names);

    Map<Integer, ? extends Collection<Order>> groupBy(List<Order> orders);

    List<List<Order>> chunk(List<Order> orders);

    Collection<String> intersect(List<String> names, List<String> others);

    /** Two other calls of each helper that takes a callback, standing for the rest of an application. */
    int others(List<Order> orders);

    static Helpers of(String library) {
        return switch (library) {
            case "funjvm" -> new LoHelpers();
            case "Stream" -> new StreamHelpers();
            case "Kotlin" -> new KotlinHelpers();
            case "Guava" -> new GuavaHelpers();
            default -> throw new IllegalArgumentException("no such library: " + library);
        };
    }
}
