package dev.funjvm.benchmarks.operators.entries;

import static dev.funjvm.benchmarks.operators.entries.Loops.ends;
import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Operators that give several elements at a time. The loops build the same lists. */
final class Grouping {
    private Grouping() {}

    static void enrol(Entries all) {
        all.add("chunk").funjvm(in -> in.seq().chunk(16).sumLong(Loops::ends)).loop(in -> {
            long sum = 0;
            List<Order> group = new ArrayList<>(16);
            for (Order order : in.orders()) {
                group.add(order);
                if (group.size() == 16) {
                    sum = addExact(sum, ends(group));
                    group = new ArrayList<>(16);
                }
            }
            return addExact(sum, ends(group));
        });

        all.add("window").funjvm(in -> in.seq().window(4).sumLong(Loops::ends)).loop(in -> {
            long sum = 0;
            for (int i = 0; i + 4 <= in.size(); i++) {
                sum = addExact(sum, ends(new ArrayList<>(in.orders().subList(i, i + 4))));
            }
            return sum;
        });

        all.add("windowPartial")
                .funjvm(in -> in.seq().windowPartial(4, 2).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    for (int i = 0; i < in.size(); i += 2) {
                        sum = addExact(sum, ends(new ArrayList<>(in.orders().subList(i, Math.min(i + 4, in.size())))));
                    }
                    return sum;
                });

        all.add("split")
                .funjvm(in -> in.seq().split(order -> order.quantity() == 0).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    List<Order> group = new ArrayList<>();
                    for (Order order : in.orders()) {
                        if (order.quantity() == 0) {
                            sum = addExact(sum, ends(group));
                            group = new ArrayList<>();
                        } else {
                            group.add(order);
                        }
                    }
                    return addExact(sum, ends(group));
                });

        all.add("splitAfter")
                .funjvm(in ->
                        in.seq().splitAfter(order -> order.quantity() == 0).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    List<Order> group = new ArrayList<>();
                    for (Order order : in.orders()) {
                        group.add(order);
                        if (order.quantity() == 0) {
                            sum = addExact(sum, ends(group));
                            group = new ArrayList<>();
                        }
                    }
                    return addExact(sum, ends(group));
                });

        all.add("splitBefore")
                .funjvm(in ->
                        in.seq().splitBefore(order -> order.quantity() == 0).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    List<Order> group = new ArrayList<>();
                    for (Order order : in.orders()) {
                        if (order.quantity() == 0) {
                            sum = addExact(sum, ends(group));
                            group = new ArrayList<>();
                        }
                        group.add(order);
                    }
                    return addExact(sum, ends(group));
                });

        all.add("runs")
                .funjvm(in ->
                        Seq.from(in.names()).runs().sumLong(run -> run.get(0).length()))
                .loop(in -> {
                    long sum = 0;
                    List<String> run = new ArrayList<>();
                    for (String name : in.names()) {
                        if (!run.isEmpty() && !run.get(0).equals(name)) {
                            sum = addExact(sum, run.get(0).length());
                            run = new ArrayList<>();
                        }
                        run.add(name);
                    }
                    return addExact(sum, run.get(0).length());
                });

        all.add("runsBy")
                .funjvm(in -> in.seq().runsBy(order -> order.id() / 8).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    List<Order> group = new ArrayList<>();
                    int key = 0;
                    for (Order order : in.orders()) {
                        if (order.id() / 8 != key) {
                            key = order.id() / 8;
                            sum = addExact(sum, ends(group));
                            group = new ArrayList<>();
                        }
                        group.add(order);
                    }
                    return addExact(sum, ends(group));
                });

        all.add("zipWithNext")
                .funjvm(in -> in.seq()
                        .zipWithNext((a, b) -> b.quantity() - a.quantity())
                        .sumLong(change -> change))
                .loop(in -> {
                    long sum = 0;
                    Order previous = null;
                    for (Order order : in.orders()) {
                        if (previous != null) {
                            sum = addExact(sum, order.quantity() - previous.quantity());
                        }
                        previous = order;
                    }
                    return sum;
                });

        all.add("combinations")
                .funjvm(in -> Seq.from(in.few()).combinations(2).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    List<Order> few = in.few();
                    for (int i = 0; i < few.size(); i++) {
                        for (int j = i + 1; j < few.size(); j++) {
                            sum = addExact(sum, ends(Arrays.asList(few.get(i), few.get(j))));
                        }
                    }
                    return sum;
                });

        all.add("permutations")
                .funjvm(in -> in.seq().take(8).permutations().take(in.size()).sumLong(Loops::ends))
                .loop(in -> {
                    long sum = 0;
                    int[] places = {0, 1, 2, 3, 4, 5, 6, 7};
                    for (int i = 0; i < in.size(); i++) {
                        List<Order> arranged = new ArrayList<>(places.length);
                        for (int place : places) {
                            arranged.add(in.orders().get(place));
                        }
                        sum = addExact(sum, ends(arranged));
                        advance(places);
                    }
                    return sum;
                });
    }

    /** Steps to the next permutation in dictionary order. */
    private static void advance(int[] places) {
        int pivot = places.length - 2;
        while (places[pivot] > places[pivot + 1]) {
            pivot--;
        }
        int successor = places.length - 1;
        while (places[successor] < places[pivot]) {
            successor--;
        }
        swap(places, pivot, successor);
        for (int low = pivot + 1, high = places.length - 1; low < high; low++, high--) {
            swap(places, low, high);
        }
    }

    private static void swap(int[] places, int i, int j) {
        int held = places[i];
        places[i] = places[j];
        places[j] = held;
    }
}
