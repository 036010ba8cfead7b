package dev.funjvm.benchmarks.objects;

import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.ListAdapter;

/** Eclipse Collections' lazy iterables. */
final class EclipsePipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        return ListAdapter.adapt(orders)
                .asLazy()
                .select(order -> order.quantity() > 2)
                .collect(Order::item)
                .select(item -> item.cents() < 900)
                .sumOfLong(Item::cents);
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        return ListAdapter.adapt(orders)
                .asLazy()
                .select(order -> order.quantity() > 2)
                .collect(Order::item)
                .toList();
    }

    @Override
    public long flatMap(List<Order> orders) {
        return ListAdapter.adapt(orders)
                .asLazy()
                .flatCollect(Order::extras)
                .select(item -> item.cents() < 900)
                .sumOfLong(Item::cents);
    }

    @Override
    @SuppressWarnings("deprecation") // A chunk is a RichIterable, whose getFirst has no successor.
    public long chunk(List<Order> orders) {
        return ListAdapter.adapt(orders)
                .asLazy()
                .collect(Order::item)
                .chunk(CHUNK)
                .sumOfLong(chunk -> chunk.getFirst().cents() + chunk.getLast().cents());
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Item item : ListAdapter.adapt(orders)
                .asLazy()
                .select(order -> order.quantity() > 2)
                .collect(Order::item)) {
            sum = Math.addExact(sum, item.cents());
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        return ListAdapter.adapt(orders)
                .asLazy()
                .select(order -> order.quantity() > 2)
                .zip(ListAdapter.adapt(orders).asLazy().select(order -> order.quantity() < 8))
                .sumOfLong(pair -> (long) pair.getOne().id() * pair.getTwo().quantity());
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of(
                ListAdapter.adapt(orders)
                        .asLazy()
                        .select(order -> order.id() > 3)
                        .collect(Order::quantity),
                ListAdapter.adapt(orders)
                        .asLazy()
                        .collect(order -> order.item().cents())
                        .select(cents -> cents > 100),
                ListAdapter.adapt(orders)
                        .asLazy()
                        .collect(order -> -order.id())
                        .collect(Math::abs)
                        .select(id -> id % 5 > 0)
                        .select(id -> id != 7));
    }

    @Override
    public long others(List<Order> orders) {
        return ListAdapter.adapt(orders)
                        .asLazy()
                        .select(order -> order.id() % 2 == 0)
                        .collect(order -> order.item().name())
                        .sumOfLong(String::length)
                + ListAdapter.adapt(orders)
                        .asLazy()
                        .collect(Order::extras)
                        .select(extras -> !extras.isEmpty())
                        .sumOfLong(List::size)
                + ListAdapter.adapt(orders)
                        .asLazy()
                        .flatCollect(order -> order.extras())
                        .select(item -> item.cents() > 10)
                        .sumOfLong(item -> item.name().length())
                + ListAdapter.adapt(orders)
                        .asLazy()
                        .flatCollect(order -> List.of(order.item()))
                        .collect(Item::name)
                        .sumOfLong(String::hashCode)
                + ListAdapter.adapt(orders)
                        .asLazy()
                        .flatCollect(order -> Arrays.asList(order, order))
                        .select(order -> order.quantity() != 3)
                        .sumOfLong(Order::id)
                + ListAdapter.adapt(orders)
                        .asLazy()
                        .select(order -> order.quantity() < 5)
                        .collect(Order::id)
                        .toList()
                        .size();
    }
}
