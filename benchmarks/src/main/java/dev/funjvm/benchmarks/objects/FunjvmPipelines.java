package dev.funjvm.benchmarks.objects;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.List;

/** funjvm. */
final class FunjvmPipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        return Seq.from(orders)
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .filter(item -> item.cents() < 900)
                .sumLong(Item::cents);
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        return Seq.from(orders)
                .filter(order -> order.quantity() > 2)
                .map(Order::item)
                .toList();
    }

    @Override
    public long flatMap(List<Order> orders) {
        return Seq.from(orders)
                .flatMap(Order::extras)
                .filter(item -> item.cents() < 900)
                .sumLong(Item::cents);
    }

    @Override
    public long chunk(List<Order> orders) {
        return Seq.from(orders).map(Order::item).chunk(CHUNK).sumLong(Pipelines::ends);
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Item item : Seq.from(orders).filter(order -> order.quantity() > 2).map(Order::item)) {
            sum = Math.addExact(sum, item.cents());
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        return Seq.from(orders)
                .filter(order -> order.quantity() > 2)
                .zip(Seq.from(orders).filter(order -> order.quantity() < 8), (a, b) -> (long) a.id() * b.quantity())
                .sumLong(Long::longValue);
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of(
                Seq.from(orders).filter(order -> order.id() > 3).map(Order::quantity),
                Seq.from(orders).map(order -> order.item().cents()).filter(cents -> cents > 100),
                Seq.from(orders)
                        .map(order -> -order.id())
                        .map(Math::abs)
                        .filter(id -> id % 5 > 0)
                        .filter(id -> id != 7));
    }

    @Override
    public long others(List<Order> orders) {
        return Seq.from(orders)
                        .filter(order -> order.id() % 2 == 0)
                        .map(order -> order.item().name())
                        .sumLong(String::length)
                + Seq.from(orders)
                        .map(Order::extras)
                        .filter(extras -> !extras.isEmpty())
                        .sumLong(List::size)
                + Seq.from(orders)
                        .flatMap(order -> order.extras())
                        .filter(item -> item.cents() > 10)
                        .sumLong(item -> item.name().length())
                + Seq.from(orders)
                        .flatMap(order -> List.of(order.item()))
                        .map(Item::name)
                        .sumLong(String::hashCode)
                + Seq.from(orders)
                        .flatMap(order -> Arrays.asList(order, order))
                        .filter(order -> order.quantity() != 3)
                        .sumLong(Order::id)
                + Seq.from(orders)
                        .filter(order -> order.quantity() < 5)
                        .map(Order::id)
                        .toList()
                        .size();
    }
}
