package dev.funjvm.benchmarks.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An order for {@code quantity} of {@code item}, with up to four extras. */
public record Order(int id, int quantity, Item item, List<Item> extras) {
    /** Returns the same orders on every call. */
    public static List<Order> sample(int size) {
        SplittableRandom random = new SplittableRandom(1);
        List<Item> catalogue = IntStream.range(0, 1000)
                .mapToObj(i -> new Item("item " + i, random.nextInt(1000)))
                .toList();
        List<Order> orders = new ArrayList<>();
        for (int id = 0; id < size; id++) {
            List<Item> extras = new ArrayList<>();
            random.ints(random.nextInt(5), 0, catalogue.size()).forEach(i -> extras.add(catalogue.get(i)));
            orders.add(new Order(id, random.nextInt(10), catalogue.get(random.nextInt(catalogue.size())), extras));
        }
        return orders;
    }
}
