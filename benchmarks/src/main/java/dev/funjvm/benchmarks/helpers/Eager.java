package dev.funjvm.benchmarks.helpers;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.benchmarks.OneJvmForEachLibrary;
import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each helper in a busy JVM. */
@OneJvmForEachLibrary
public class Eager extends Defaults {
    @Param({"funjvm", "Stream", "Kotlin", "Guava"})
    public String library = "";

    @Param({"10", "10000"})
    public int size;

    private Helpers helpers = new LoHelpers();
    private List<Order> orders = List.of();
    private List<String> names = List.of();
    private List<String> otherNames = List.of();

    @Setup
    public void setUp() {
        helpers = Helpers.of(library);
        orders = Order.sample(size);
        names = new ArrayList<>(orders.stream()
                .map(order -> "name " + order.item().cents() % size)
                .toList());
        otherNames = new ArrayList<>(
                orders.stream().map(order -> "name " + order.id() * 2).toList());
        List<Order> few = Order.sample(20);
        for (int round = 0; round < 5000; round++) {
            helpers.others(few);
        }
    }

    @Benchmark
    public List<Item> map() {
        return helpers.map(orders);
    }

    @Benchmark
    public List<Order> filter() {
        return helpers.filter(orders);
    }

    @Benchmark
    public Collection<String> distinct() {
        return helpers.distinct(names);
    }

    @Benchmark
    public Map<Integer, ? extends Collection<Order>> groupBy() {
        return helpers.groupBy(orders);
    }

    @Benchmark
    public List<List<Order>> chunk() {
        return helpers.chunk(orders);
    }

    @Benchmark
    public Collection<String> intersect() {
        return helpers.intersect(names, otherNames);
    }
}
