package dev.funjvm.benchmarks.application;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the application's inputs hold. As with an entity, its id decides its equality. */
public record Customer(int id, String name, int age, String city, Item favourite, List<Item> basket, Set<String> tags) {
    private static final List<String> CITIES = List.of("Accra", "Lima", "Osaka", "Oslo", "Perth", "Quito");
    private static final List<String> TAGS = List.of("new", "loyal", "staff");

    static Customer random(int id, SplittableRandom random) {
        List<Item> basket = Lists.times(random.nextInt(5), i -> randomItem(random));
        return new Customer(
                id,
                "customer " + id,
                random.nextInt(18, 90),
                CITIES.get(random.nextInt(CITIES.size())),
                randomItem(random),
                random.nextBoolean() ? new ArrayList<>(basket) : List.copyOf(basket),
                new HashSet<>(TAGS.subList(0, random.nextInt(TAGS.size() + 1))));
    }

    private static Item randomItem(SplittableRandom random) {
        return new Item("item " + random.nextInt(200), random.nextInt(1000));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Customer customer && customer.id == id;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
