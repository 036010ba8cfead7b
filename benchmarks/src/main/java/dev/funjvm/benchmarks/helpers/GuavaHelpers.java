package dev.funjvm.benchmarks.helpers;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Guava, with its views copied so that the results stand alone as the others do. */
final class GuavaHelpers implements Helpers {
    @Override
    public List<Item> map(List<Order> orders) {
        return ImmutableList.copyOf(Lists.transform(orders, Order::item));
    }

    @Override
    public List<Order> filter(List<Order> orders) {
        return ImmutableList.copyOf(
                Collections2.filter(orders, order -> order.quantity() > 2).iterator());
    }

    @Override
    public Collection<String> distinct(List<String> names) {
        return ImmutableSet.copyOf(names).asList();
    }

    @Override
    public Map<Integer, ? extends Collection<Order>> groupBy(List<Order> orders) {
        return Multimaps.index(orders, Order::quantity).asMap();
    }

    @Override
    public List<List<Order>> chunk(List<Order> orders) {
        return ImmutableList.copyOf(Lists.transform(Lists.partition(orders, CHUNK), ImmutableList::copyOf));
    }

    @Override
    public Collection<String> intersect(List<String> names, List<String> others) {
        return Sets.intersection(ImmutableSet.copyOf(names), ImmutableSet.copyOf(others))
                .immutableCopy();
    }

    @Override
    public int others(List<Order> orders) {
        return ImmutableList.copyOf(Lists.transform(orders, Order::id)).size()
                + ImmutableList.copyOf(Lists.transform(orders, Order::extras)).size()
                + ImmutableList.copyOf(Collections2.filter(orders, order -> order.id() > 5)
                                .iterator())
                        .size()
                + ImmutableList.copyOf(Collections2.filter(
                                        orders, order -> order.extras().isEmpty())
                                .iterator())
                        .size()
                + Multimaps.index(orders, order -> order.id() % 3).asMap().size()
                + Multimaps.index(orders, order -> order.extras().size())
                        .asMap()
                        .size();
    }
}
