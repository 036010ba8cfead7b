package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Operators that leave elements out. */
final class Filtering {
    private Filtering() {}

    static void enrol(Entries all) {
        all
                .add("filter")
                .funjvm(in -> in.seq().filter(order -> order.quantity() > 2).sumLong(Order::id))
                .stream(in -> in.stream()
                        .filter(order -> order.quantity() > 2)
                        .mapToLong(Order::id)
                        .sum())
                .loop(Loops::sumOfLargeIds);

        all.add("filterIndexed")
                .funjvm(in ->
                        in.seq().filterIndexed((index, order) -> index % 3 != 0).sumLong(Order::id))
                .loop(Loops::sumOfTwoInThree);

        all
                .add("filterMap")
                .funjvm(in -> in.seq()
                        .filterMap(order -> order.quantity() > 2 ? Option.some(order) : Option.<Order>none())
                        .sumLong(Order::id))
                .stream(in -> in.stream()
                        .map(order -> order.quantity() > 2 ? Optional.of(order) : Optional.<Order>empty())
                        .filter(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .mapToLong(Order::id)
                        .sum())
                .loop(Loops::sumOfLargeIds);

        all
                .add("filterIsInstance")
                .funjvm(in -> Seq.from(in.mixed()).filterIsInstance(Order.class).sumLong(Order::id))
                .stream(in -> in.mixed().stream()
                        .filter(Order.class::isInstance)
                        .map(Order.class::cast)
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Object each : in.mixed()) {
                        if (each instanceof Order order) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all
                .add("filterNotNull")
                .funjvm(in -> Seq.from(in.sparse()).filterNotNull().sumLong(Order::id))
                .stream(in -> in.sparse().stream()
                        .filter(Objects::nonNull)
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.sparse()) {
                        if (order != null) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all.add("distinct").funjvm(in -> Seq.from(in.names()).distinct().sumLong(String::length)).stream(in ->
                        in.names().stream().distinct().mapToLong(String::length).sum())
                .loop(in -> {
                    long sum = 0;
                    Set<String> seen = new HashSet<>();
                    for (String name : in.names()) {
                        if (seen.add(name)) {
                            sum = addExact(sum, name.length());
                        }
                    }
                    return sum;
                });

        all.add("distinctBy")
                .funjvm(in -> in.seq().distinctBy(order -> order.item().name()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Set<String> seen = new HashSet<>();
                    for (Order order : in.orders()) {
                        if (seen.add(order.item().name())) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all.add("distinctAdjacent")
                .funjvm(in -> Seq.from(in.names()).distinctAdjacent().sumLong(String::length))
                .loop(in -> {
                    long sum = 0;
                    String previous = null;
                    for (String name : in.names()) {
                        if (!name.equals(previous)) {
                            sum = addExact(sum, name.length());
                        }
                        previous = name;
                    }
                    return sum;
                });

        all.add("distinctAdjacentBy")
                .funjvm(in -> in.seq().distinctAdjacentBy(Order::quantity).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    int previous = -1;
                    for (Order order : in.orders()) {
                        if (order.quantity() != previous) {
                            sum = addExact(sum, order.id());
                        }
                        previous = order.quantity();
                    }
                    return sum;
                });

        all.add("duplicates")
                .funjvm(in -> Seq.from(in.names()).duplicates().sumLong(String::length))
                .loop(in -> {
                    long sum = 0;
                    Map<String, Integer> counts = new HashMap<>();
                    for (String name : in.names()) {
                        if (counts.merge(name, 1, Integer::sum) == 2) {
                            sum = addExact(sum, name.length());
                        }
                    }
                    return sum;
                });

        all.add("duplicatesBy")
                .funjvm(in ->
                        in.seq().duplicatesBy(order -> order.item().name()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Map<String, Integer> counts = new HashMap<>();
                    for (Order order : in.orders()) {
                        if (counts.merge(order.item().name(), 1, Integer::sum) == 2) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all.add("uniques")
                .funjvm(in -> Seq.from(in.names()).append("once").uniques().sumLong(String::length))
                .loop(in -> {
                    long sum = 0;
                    Map<String, Boolean> unique = new LinkedHashMap<>();
                    for (String name : in.names()) {
                        unique.merge(name, true, (a, b) -> false);
                    }
                    unique.put("once", true);
                    for (Map.Entry<String, Boolean> entry : unique.entrySet()) {
                        if (entry.getValue()) {
                            sum = addExact(sum, entry.getKey().length());
                        }
                    }
                    return sum;
                });

        all.add("uniquesBy")
                .funjvm(in -> in.seq()
                        .uniquesBy(order -> order.id() * order.quantity())
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Map<Integer, Order> firsts = new LinkedHashMap<>();
                    Set<Integer> repeated = new HashSet<>();
                    for (Order order : in.orders()) {
                        Integer key = order.id() * order.quantity();
                        if (firsts.putIfAbsent(key, order) != null) {
                            repeated.add(key);
                        }
                    }
                    firsts.keySet().removeAll(repeated);
                    for (Order order : firsts.values()) {
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });
    }
}
