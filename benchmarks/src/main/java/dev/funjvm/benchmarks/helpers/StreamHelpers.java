package dev.funjvm.benchmarks.helpers;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Stream idioms. */
final class StreamHelpers implements Helpers {
    @Override
    public List<Item> map(List<Order> orders) {
        return orders.stream().map(Order::item).toList();
    }

    @Override
    public List<Order> filter(List<Order> orders) {
        return orders.stream().filter(order -> order.quantity() > 2).toList();
    }

    @Override
    public Collection<String> distinct(List<String> names) {
        return names.stream().distinct().toList();
    }

    @Override
    public Map<Integer, ? extends Collection<Order>> groupBy(List<Order> orders) {
        return orders.stream().collect(Collectors.groupingBy(Order::quantity));
    }

    @Override
    public List<List<Order>> chunk(List<Order> orders) {
        return IntStream.iterate(0, from -> from < orders.size(), from -> from + CHUNK)
                .mapToObj(from -> List.copyOf(orders.subList(from, Math.min(orders.size(), from + CHUNK))))
                .toList();
    }

    @Override
    public Collection<String> intersect(List<String> names, List<String> others) {
        return names.stream().filter(new HashSet<>(others)::contains).distinct().toList();
    }

    @Override
    public int others(List<Order> orders) {
        return orders.stream().map(Order::id).toList().size()
                + orders.stream().map(Order::extras).toList().size()
                + orders.stream().filter(order -> order.id() > 5).toList().size()
                + orders.stream()
                        .filter(order -> order.extras().isEmpty())
                        .toList()
                        .size()
                + orders.stream()
                        .collect(Collectors.groupingBy(order -> order.id() % 3))
                        .size()
                + orders.stream()
                        .collect(Collectors.groupingBy(order -> order.extras().size()))
                        .size();
    }
}
