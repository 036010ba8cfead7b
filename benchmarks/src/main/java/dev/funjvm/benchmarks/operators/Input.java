package dev.funjvm.benchmarks.operators;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some orders, whose ids count up from 0, and what the entries need of them ready made. */
public final class Input {
    private final List<Order> orders;
    private final Order[] array;
    private final List<Order> few;
    private final String text;
    private final List<Order> small = new ArrayList<>();
    private final List<Order> large = new ArrayList<>();
    private final List<Integer> ids = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> someNames;
    private final List<Object> mixed = new ArrayList<>();
    private final List<@Nullable Order> sparse = new ArrayList<>();

    Input(int size) {
        orders = Order.sample(size);
        array = orders.toArray(Order[]::new);
        few = new ArrayList<>(orders.subList(0, (int) Math.sqrt(size)));
        for (Order order : orders) {
            (order.quantity() < 5 ? small : large).add(order);
            ids.add(order.id());
            names.add(order.item().name());
            mixed.add(order.quantity() > 2 ? order : order.item());
            sparse.add(order.quantity() > 2 ? order : null);
        }
        someNames = new ArrayList<>(names.subList(0, size / 20));
        text = String.join(" ", names).substring(0, size);
    }

    public List<Order> orders() {
        return orders;
    }

    public Seq<Order> seq() {
        return Seq.from(orders);
    }

    public Stream<Order> stream() {
        return orders.stream();
    }

    public Order[] array() {
        return array;
    }

    public int size() {
        return array.length;
    }

    public int lastId() {
        return array.length - 1;
    }

    public Order first() {
        return array[0];
    }

    public Order last() {
        return array[lastId()];
    }

    /** The next order, or the first after the last. */
    public Order after(Order order) {
        return array[order.id() == lastId() ? 0 : order.id() + 1];
    }

    /** So few that their pairs are as many as the orders. */
    public List<Order> few() {
        return few;
    }

    /** The orders for fewer than five: about half. */
    public List<Order> small() {
        return small;
    }

    /** The other half. */
    public List<Order> large() {
        return large;
    }

    public List<Integer> ids() {
        return ids;
    }

    /** The name of each order's item, out of a thousand. */
    public List<String> names() {
        return names;
    }

    /** The first twentieth of the names. */
    public List<String> someNames() {
        return someNames;
    }

    /** The orders, with items in place of three in ten. */
    public List<Object> mixed() {
        return mixed;
    }

    /** The orders, with null in place of three in ten. */
    public List<@Nullable Order> sparse() {
        return sparse;
    }

    /** As many characters as there are orders. */
    public String text() {
        return text;
    }
}
