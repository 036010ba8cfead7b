package dev.funjvm.benchmarks.operators.entries;

import static dev.funjvm.benchmarks.operators.entries.Loops.ends;
import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.benchmarks.operators.Input;
import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Operators with more than one input. */
final class Combining {
    private Combining() {}

    static void enrol(Entries all) {
        all.add("concat").funjvm(in -> Seq.from(in.small()).concat(in.large()).sumLong(Order::id)).stream(
                        in -> Stream.concat(in.small().stream(), in.large().stream())
                                .mapToLong(Order::id)
                                .sum())
                .loop(Combining::sumOfBoth);

        all.add("append").funjvm(in -> in.seq().append(in.last()).sumLong(Order::id)).stream(
                        in -> Stream.concat(in.stream(), Stream.of(in.last()))
                                .mapToLong(Order::id)
                                .sum())
                .loop(in -> Loops.sumOfIds(in) + in.last().id());

        all.add("prepend").funjvm(in -> in.seq().prepend(in.last()).sumLong(Order::id)).stream(
                        in -> Stream.concat(Stream.of(in.last()), in.stream())
                                .mapToLong(Order::id)
                                .sum())
                .loop(in -> in.last().id() + Loops.sumOfIds(in));

        all.add("splice")
                .funjvm(in -> in.seq().splice(10, List.of(in.last())).sumLong(Order::id))
                .loop(in -> Loops.sumOfIds(in.orders(), 0, 10)
                        + in.last().id()
                        + Loops.sumOfIds(in.orders(), 10, in.size()));

        all.add("intersperse")
                .funjvm(in -> in.seq().intersperse(in.last()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Order separator = in.last();
                    boolean started = false;
                    for (Order order : in.orders()) {
                        if (started) {
                            sum = addExact(sum, separator.id());
                        }
                        started = true;
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("interleave")
                .funjvm(in -> Seq.from(in.small()).interleave(in.large()).sumLong(Order::id))
                .loop(Combining::sumInTurns);

        all.add("interleaveAll")
                .funjvm(in -> Seq.interleaveAll(List.of(in.small(), in.large())).sumLong(Order::id))
                .loop(Combining::sumInTurns);

        all.add("cycle")
                .funjvm(in -> Seq.from(in.small()).cycle().take(in.size()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    List<Order> small = in.small();
                    for (int taken = 0, i = 0; taken < in.size(); taken++) {
                        sum = addExact(sum, small.get(i).id());
                        i = i + 1 == small.size() ? 0 : i + 1;
                    }
                    return sum;
                });

        all.add("ifEmpty")
                .funjvm(in -> in.seq().ifEmpty(in.small()).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("firstNonEmpty")
                .funjvm(in -> Seq.firstNonEmpty(List.of(List.<Order>of(), in.orders()))
                        .sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("zip")
                .funjvm(in -> in.seq()
                        .zip(in.names(), (order, name) -> order.quantity() + name.length())
                        .sumLong(n -> n))
                .loop(Combining::sumOfPairs);

        all.add("zip of three")
                .funjvm(in -> in.seq()
                        .zip(in.names(), in.orders(), (a, name, b) -> a.quantity() * b.quantity() + name.length())
                        .sumLong(n -> n))
                .loop(in -> {
                    long sum = 0;
                    Iterator<String> names = in.names().iterator();
                    Iterator<Order> others = in.orders().iterator();
                    for (Order order : in.orders()) {
                        sum = addExact(
                                sum,
                                order.quantity() * others.next().quantity()
                                        + names.next().length());
                    }
                    return sum;
                });

        all.add("zipAll")
                .funjvm(in -> Seq.zipAll(List.of(in.orders(), in.orders())).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    Iterator<Order> others = in.orders().iterator();
                    for (Order order : in.orders()) {
                        sum = addExact(sum, ends(Arrays.asList(order, others.next())));
                    }
                    return sum;
                });

        all.add("zipLongest")
                .funjvm(in -> Seq.from(in.small())
                        .zipLongest(in.names(), in.last(), "")
                        .map((order, name) -> order.quantity() + name.length())
                        .sumLong(n -> n))
                .loop(in -> {
                    long sum = 0;
                    Iterator<Order> orders = in.small().iterator();
                    Iterator<String> names = in.names().iterator();
                    while (orders.hasNext() || names.hasNext()) {
                        Order order = orders.hasNext() ? orders.next() : in.last();
                        String name = names.hasNext() ? names.next() : "";
                        sum = addExact(sum, order.quantity() + name.length());
                    }
                    return sum;
                });

        all.add("cartesianProduct")
                .funjvm(in -> Seq.from(in.few())
                        .cartesianProduct(in.few())
                        .map((a, b) -> a.quantity() * b.quantity())
                        .sumLong(n -> n))
                .loop(in -> {
                    long sum = 0;
                    for (Order a : in.few()) {
                        for (Order b : in.few()) {
                            sum = addExact(sum, (long) a.quantity() * b.quantity());
                        }
                    }
                    return sum;
                });

        all.add("union").funjvm(in -> Seq.from(in.names()).union(in.someNames()).sumLong(String::length)).stream(
                        in -> Stream.concat(in.names().stream(), in.someNames().stream())
                                .distinct()
                                .mapToLong(String::length)
                                .sum())
                .loop(in -> {
                    long sum = 0;
                    Set<String> seen = new HashSet<>();
                    for (List<String> names : List.of(in.names(), in.someNames())) {
                        for (String name : names) {
                            if (seen.add(name)) {
                                sum = addExact(sum, name.length());
                            }
                        }
                    }
                    return sum;
                });

        all.add("intersect")
                .funjvm(in -> Seq.from(in.names()).intersect(in.someNames()).sumLong(String::length))
                .loop(in -> {
                    long sum = 0;
                    Set<String> wanted = new HashSet<>(in.someNames());
                    for (String name : in.names()) {
                        if (wanted.remove(name)) {
                            sum = addExact(sum, name.length());
                        }
                    }
                    return sum;
                });

        all.add("difference")
                .funjvm(in -> Seq.from(in.names()).difference(in.someNames()).sumLong(String::length))
                .loop(in -> {
                    long sum = 0;
                    Set<String> seen = new HashSet<>(in.someNames());
                    for (String name : in.names()) {
                        if (seen.add(name)) {
                            sum = addExact(sum, name.length());
                        }
                    }
                    return sum;
                });
    }

    private static long sumOfBoth(Input in) {
        return Loops.sumOfIds(in.small(), 0, in.small().size())
                + Loops.sumOfIds(in.large(), 0, in.large().size());
    }

    private static long sumInTurns(Input in) {
        long sum = 0;
        Iterator<Order> small = in.small().iterator();
        Iterator<Order> large = in.large().iterator();
        while (small.hasNext() || large.hasNext()) {
            if (small.hasNext()) {
                sum = addExact(sum, small.next().id());
            }
            if (large.hasNext()) {
                sum = addExact(sum, large.next().id());
            }
        }
        return sum;
    }

    private static long sumOfPairs(Input in) {
        long sum = 0;
        Iterator<String> names = in.names().iterator();
        for (Order order : in.orders()) {
            sum = addExact(sum, order.quantity() + names.next().length());
        }
        return sum;
    }
}
