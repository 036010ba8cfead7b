package dev.funjvm.benchmarks.helpers;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** funjvm. */
final class LoHelpers implements Helpers {
    @Override
    public List<Item> map(List<Order> orders) {
        return Lists.map(orders, Order::item);
    }

    @Override
    public List<Order> filter(List<Order> orders) {
        return Lists.filter(orders, order -> order.quantity() > 2);
    }

    @Override
    public Collection<String> distinct(List<String> names) {
        return Lists.distinct(names);
    }

    @Override
    public Map<Integer, ? extends Collection<Order>> groupBy(List<Order> orders) {
        return Lists.groupBy(orders, Order::quantity);
    }

    @Override
    public List<List<Order>> chunk(List<Order> orders) {
        return Lists.chunk(orders, CHUNK);
    }

    @Override
    public Collection<String> intersect(List<String> names, List<String> others) {
        return Sets.intersect(names, others);
    }

    @Override
    public int others(List<Order> orders) {
        return Lists.map(orders, Order::id).size()
                + Lists.map(orders, Order::extras).size()
                + Lists.filter(orders, order -> order.id() > 5).size()
                + Lists.filter(orders, order -> order.extras().isEmpty()).size()
                + Lists.groupBy(orders, order -> order.id() % 3).size()
                + Lists.groupBy(orders, order -> order.extras().size()).size();
    }
}
