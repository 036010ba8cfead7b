package dev.funjvm.benchmarks.objects;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The JDK's streams, with Guava for what they lack. */
final class StreamPipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        return orders.stream()
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .filter(item -> item.cents() < 900)
                .mapToLong(Item::cents)
                .sum();
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        return orders.stream()
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .toList();
    }

    @Override
    public long flatMap(List<Order> orders) {
        return orders.stream()
                .flatMap(order -> order.extras().stream())
                .filter(item -> item.cents() < 900)
                .mapToLong(Item::cents)
                .sum();
    }

    @Override
    public long chunk(List<Order> orders) {
        return Streams.stream(
                        Iterators.partition(orders.stream().map(Order::item).iterator(), CHUNK))
                .mapToLong(Pipelines::ends)
                .sum();
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Item item :
                iterable(orders.stream().filter(order -> order.quantity() > 2).map(Order::item))) {
            sum = Math.addExact(sum, item.cents());
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        return Streams.zip(
                        orders.stream().filter(order -> order.quantity() > 2),
                        orders.stream().filter(order -> order.quantity() < 8),
                        (a, b) -> (long) a.id() * b.quantity())
                .mapToLong(Long::longValue)
                .sum();
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of(
                iterable(orders.stream().filter(order -> order.id() > 3).map(Order::quantity)),
                iterable(orders.stream().map(order -> order.item().cents()).filter(cents -> cents > 100)),
                iterable(orders.stream()
                        .map(order -> -order.id())
                        .map(Math::abs)
                        .filter(id -> id % 5 > 0)
                        .filter(id -> id != 7)));
    }

    @Override
    public long others(List<Order> orders) {
        return orders.stream()
                        .filter(order -> order.id() % 2 == 0)
                        .map(order -> order.item().name())
                        .mapToLong(String::length)
                        .sum()
                + orders.stream()
                        .map(Order::extras)
                        .filter(extras -> !extras.isEmpty())
                        .mapToLong(List::size)
                        .sum()
                + orders.stream()
                        .flatMap(order -> order.extras().stream())
                        .filter(item -> item.cents() > 10)
                        .mapToLong(item -> item.name().length())
                        .sum()
                + orders.stream()
                        .flatMap(order -> List.of(order.item()).stream())
                        .map(Item::name)
                        .mapToLong(String::hashCode)
                        .sum()
                + orders.stream()
                        .flatMap(order -> Arrays.asList(order, order).stream())
                        .filter(order -> order.quantity() != 3)
                        .mapToLong(Order::id)
                        .sum()
                + orders.stream()
                        .filter(order -> order.quantity() < 5)
                        .map(Order::id)
                        .toList()
                        .size();
    }

    @SuppressWarnings("StreamToIterable") // Iterated once.
    private static <T> Iterable<T> iterable(Stream<T> stream) {
        return stream::iterator;
    }
}
