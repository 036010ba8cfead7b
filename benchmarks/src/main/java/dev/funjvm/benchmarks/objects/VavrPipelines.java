package dev.funjvm.benchmarks.objects;

import io.vavr.collection.Iterator;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** Vavr's lazy iterator. */
final class VavrPipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        return sum(
                Iterator.ofAll(orders)
                        .filter(order -> order.quantity() > 2)
                        .map(Order::item)
                        .filter(item -> item.cents() < 900),
                Item::cents);
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        return Iterator.ofAll(orders)
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .toJavaList();
    }

    @Override
    public long flatMap(List<Order> orders) {
        return sum(Iterator.ofAll(orders).flatMap(Order::extras).filter(item -> item.cents() < 900), Item::cents);
    }

    @Override
    public long chunk(List<Order> orders) {
        return sum(
                Iterator.ofAll(orders).map(Order::item).grouped(CHUNK),
                chunk -> chunk.head().cents() + chunk.last().cents());
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Item item :
                Iterator.ofAll(orders).filter(order -> order.quantity() > 2).map(Order::item)) {
            sum = Math.addExact(sum, item.cents());
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        return sum(
                Iterator.ofAll(orders)
                        .filter(order -> order.quantity() > 2)
                        .zipWith(
                                Iterator.ofAll(orders).filter(order -> order.quantity() < 8),
                                (a, b) -> (long) a.id() * b.quantity()),
                Long::longValue);
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of(
                Iterator.ofAll(orders).filter(order -> order.id() > 3).map(Order::quantity),
                Iterator.ofAll(orders).map(order -> order.item().cents()).filter(cents -> cents > 100),
                Iterator.ofAll(orders)
                        .map(order -> -order.id())
                        .map(Math::abs)
                        .filter(id -> id % 5 > 0)
                        .filter(id -> id != 7));
    }

    @Override
    public long others(List<Order> orders) {
        return sum(
                        Iterator.ofAll(orders)
                                .filter(order -> order.id() % 2 == 0)
                                .map(order -> order.item().name()),
                        String::length)
                + sum(Iterator.ofAll(orders).map(Order::extras).filter(extras -> !extras.isEmpty()), List::size)
                + sum(
                        Iterator.ofAll(orders).flatMap(order -> order.extras()).filter(item -> item.cents() > 10),
                        item -> item.name().length())
                + sum(
                        Iterator.ofAll(orders)
                                .flatMap(order -> List.of(order.item()))
                                .map(Item::name),
                        String::hashCode)
                + sum(
                        Iterator.ofAll(orders)
                                .flatMap(order -> Arrays.asList(order, order))
                                .filter(order -> order.quantity() != 3),
                        Order::id)
                + Iterator.ofAll(orders)
                        .filter(order -> order.quantity() < 5)
                        .map(Order::id)
                        .toJavaList()
                        .size();
    }

    private static <T> long sum(Iterator<T> elements, ToLongFunction<T> mapper) {
        return elements.foldLeft(0L, (sum, element) -> sum + mapper.applyAsLong(element));
    }
}
