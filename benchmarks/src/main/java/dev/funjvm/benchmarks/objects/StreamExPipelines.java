package dev.funjvm.benchmarks.objects;

import java.util.Arrays;
import java.util.List;
import one.util.streamex.StreamEx;

/** StreamEx, which chunks only lists. */
final class StreamExPipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        return StreamEx.of(orders)
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .filter(item -> item.cents() < 900)
                .mapToLong(Item::cents)
                .sum();
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        return StreamEx.of(orders)
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .toList();
    }

    @Override
    public long flatMap(List<Order> orders) {
        return StreamEx.of(orders)
                .flatCollection(Order::extras)
                .filter(item -> item.cents() < 900)
                .mapToLong(Item::cents)
                .sum();
    }

    @Override
    public long chunk(List<Order> orders) {
        return StreamEx.ofSubLists(StreamEx.of(orders).map(Order::item).toList(), CHUNK)
                .mapToLong(Pipelines::ends)
                .sum();
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Item item :
                StreamEx.of(orders).filter(order -> order.quantity() > 2).map(Order::item)) {
            sum = Math.addExact(sum, item.cents());
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        return StreamEx.of(orders)
                .filter(order -> order.quantity() > 2)
                .zipWith(
                        StreamEx.of(orders).filter(order -> order.quantity() < 8),
                        (a, b) -> (long) a.id() * b.quantity())
                .mapToLong(Long::longValue)
                .sum();
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of(
                StreamEx.of(orders).filter(order -> order.id() > 3).map(Order::quantity),
                StreamEx.of(orders).map(order -> order.item().cents()).filter(cents -> cents > 100),
                StreamEx.of(orders)
                        .map(order -> -order.id())
                        .map(Math::abs)
                        .filter(id -> id % 5 > 0)
                        .filter(id -> id != 7));
    }

    @Override
    public long others(List<Order> orders) {
        return StreamEx.of(orders)
                        .filter(order -> order.id() % 2 == 0)
                        .map(order -> order.item().name())
                        .mapToLong(String::length)
                        .sum()
                + StreamEx.of(orders)
                        .map(Order::extras)
                        .filter(extras -> !extras.isEmpty())
                        .mapToLong(List::size)
                        .sum()
                + StreamEx.of(orders)
                        .flatCollection(order -> order.extras())
                        .filter(item -> item.cents() > 10)
                        .mapToLong(item -> item.name().length())
                        .sum()
                + StreamEx.of(orders)
                        .flatCollection(order -> List.of(order.item()))
                        .map(Item::name)
                        .mapToLong(String::hashCode)
                        .sum()
                + StreamEx.of(orders)
                        .flatCollection(order -> Arrays.asList(order, order))
                        .filter(order -> order.quantity() != 3)
                        .mapToLong(Order::id)
                        .sum()
                + StreamEx.of(orders)
                        .filter(order -> order.quantity() < 5)
                        .map(Order::id)
                        .toList()
                        .size();
    }
}
