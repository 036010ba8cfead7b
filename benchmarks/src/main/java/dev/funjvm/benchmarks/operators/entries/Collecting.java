package dev.funjvm.benchmarks.operators.entries;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.benchmarks.operators.Input;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Terminals that build a collection or a text. */
final class Collecting {
    private Collecting() {}

    static void enrol(Entries all) {
        all
                .add("toList")
                .funjvm(in -> in.seq().filter(order -> order.quantity() > 2).toList())
                .stream(in -> in.stream().filter(order -> order.quantity() > 2).toList())
                .loop(Collecting::largeOrders);

        all.add("toArray").funjvm(in -> Arrays.asList(Seq.from(in.names()).toArray(String[]::new))).stream(
                        in -> Arrays.asList(in.names().stream().toArray(String[]::new)))
                .loop(in -> {
                    String[] names = new String[in.names().size()];
                    int count = 0;
                    for (String name : in.names()) {
                        names[count++] = name;
                    }
                    return Arrays.asList(names);
                });
        all.add("toSet").funjvm(in -> Seq.from(in.names()).toSet()).stream(
                        in -> in.names().stream().collect(Collectors.toCollection(LinkedHashSet::new)))
                .loop(in -> {
                    Set<String> names = new LinkedHashSet<>();
                    for (String name : in.names()) {
                        names.add(name);
                    }
                    return names;
                });

        all.add("toMap").funjvm(in -> in.seq().toMap(Order::id, Order::item)).stream(in ->
                        in.stream().collect(Collectors.toMap(Order::id, Order::item, (a, b) -> b, LinkedHashMap::new)))
                .loop(in -> {
                    Map<Integer, Item> items = new LinkedHashMap<>();
                    for (Order order : in.orders()) {
                        items.put(order.id(), order.item());
                    }
                    return items;
                });

        all
                .add("toMap with a merge")
                .funjvm(in -> in.seq().toMap(order -> order.item().name(), Order::quantity, Integer::sum))
                .stream(in -> in.stream()
                        .collect(Collectors.toMap(
                                order -> order.item().name(), Order::quantity, Integer::sum, LinkedHashMap::new)))
                .loop(in -> {
                    Map<String, Integer> totals = new LinkedHashMap<>();
                    for (Order order : in.orders()) {
                        totals.merge(order.item().name(), order.quantity(), Integer::sum);
                    }
                    return totals;
                });

        all.add("toSortedMap").funjvm(in -> in.seq().toSortedMap(Order::id, Order::item)).stream(
                        in -> in.stream().collect(Collectors.toMap(Order::id, Order::item, (a, b) -> b, TreeMap::new)))
                .loop(in -> {
                    Map<Integer, Item> items = new TreeMap<>();
                    for (Order order : in.orders()) {
                        items.put(order.id(), order.item());
                    }
                    return items;
                });

        all
                .add("into")
                .funjvm(in -> in.seq().filter(order -> order.quantity() > 2).into(new ArrayList<Order>()))
                .stream(in -> in.stream()
                        .filter(order -> order.quantity() > 2)
                        .collect(Collectors.toCollection(ArrayList::new)))
                .loop(Collecting::largeOrders);

        all.add("collect").funjvm(in -> in.seq().collect(Collectors.summingLong(Order::id))).stream(
                        in -> in.stream().collect(Collectors.summingLong(Order::id)))
                .loop(Loops::sumOfIds);

        all.add("groupBy").funjvm(in -> in.seq().groupBy(Order::quantity)).stream(
                        in -> in.stream().collect(Collectors.groupingBy(Order::quantity)))
                .loop(in -> {
                    Map<Integer, List<Order>> groups = new LinkedHashMap<>();
                    for (Order order : in.orders()) {
                        groups.computeIfAbsent(order.quantity(), key -> new ArrayList<>())
                                .add(order);
                    }
                    return groups;
                });

        all.add("countBy").funjvm(in -> in.seq().countBy(Order::quantity)).stream(
                        in -> in.stream().collect(Collectors.groupingBy(Order::quantity, Collectors.counting())))
                .loop(in -> {
                    Map<Integer, Long> counts = new LinkedHashMap<>();
                    for (Order order : in.orders()) {
                        counts.merge(order.quantity(), 1L, Long::sum);
                    }
                    return counts;
                });

        all.add("partition").funjvm(in -> in.seq().partition(order -> order.quantity() > 2)).stream(in -> {
                    Map<Boolean, List<Order>> sides =
                            in.stream().collect(Collectors.partitioningBy(order -> order.quantity() > 2));
                    return Tuple2.of(sides.getOrDefault(true, List.of()), sides.getOrDefault(false, List.of()));
                })
                .loop(in -> {
                    List<Order> large = new ArrayList<>();
                    List<Order> small = new ArrayList<>();
                    for (Order order : in.orders()) {
                        (order.quantity() > 2 ? large : small).add(order);
                    }
                    return Tuple2.of(large, small);
                });

        all.add("cut")
                .funjvm(in -> Seq.from(in.ids())
                        .cut(List.of(in.size() / 2, in.size() / 2 + 1))
                        .orElseThrow())
                .loop(in -> {
                    List<Integer> ids = in.ids();
                    int at = Collections.indexOfSubList(ids, List.of(in.size() / 2, in.size() / 2 + 1));
                    return Tuple2.of(
                            new ArrayList<>(ids.subList(0, at)), new ArrayList<>(ids.subList(at + 2, ids.size())));
                });

        all.add("joinToString").funjvm(in -> Seq.from(in.names()).joinToString(", ")).stream(
                        in -> in.names().stream().collect(Collectors.joining(", ")))
                .loop(in -> {
                    StringJoiner text = new StringJoiner(", ");
                    for (String name : in.names()) {
                        text.add(name);
                    }
                    return text.toString();
                });
    }

    private static List<Order> largeOrders(Input in) {
        List<Order> large = new ArrayList<>();
        for (Order order : in.orders()) {
            if (order.quantity() > 2) {
                large.add(order);
            }
        }
        return large;
    }
}
