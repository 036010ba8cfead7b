package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.ThreadLocalRandom;

/** Operators that change the order. */
final class Ordering {
    private Ordering() {}

    static void enrol(Entries all) {
        all
                .add("sorted")
                .funjvm(in -> in.seq()
                        .sorted((a, b) -> Integer.compare(a.quantity(), b.quantity()))
                        .toList())
                .stream(in -> in.stream()
                        .sorted((a, b) -> Integer.compare(a.quantity(), b.quantity()))
                        .toList())
                .loop(in -> {
                    List<Order> copy = new ArrayList<>(in.orders());
                    copy.sort((a, b) -> Integer.compare(a.quantity(), b.quantity()));
                    return copy;
                });

        all.add("sortedBy").funjvm(in -> in.seq().sortedBy(Order::quantity).toList()).stream(in -> in.stream()
                        .sorted(Comparator.comparing(Order::quantity))
                        .toList())
                .loop(in -> {
                    List<Order> copy = new ArrayList<>(in.orders());
                    copy.sort((a, b) -> Integer.compare(a.quantity(), b.quantity()));
                    return copy;
                });

        all.add("top")
                .funjvm(in -> in.seq()
                        .top(
                                10,
                                (a, b) ->
                                        Long.compare(a.item().cents(), b.item().cents()))
                        .sumLong(order -> order.item().cents()))
                .loop(in -> {
                    long sum = 0;
                    PriorityQueue<Order> best = new PriorityQueue<>(
                            (a, b) -> Long.compare(a.item().cents(), b.item().cents()));
                    for (Order order : in.orders()) {
                        if (best.size() < 10) {
                            best.add(order);
                        } else if (order.item().cents() > best.element().item().cents()) {
                            best.remove();
                            best.add(order);
                        }
                    }
                    for (Order order : best) {
                        sum = addExact(sum, order.item().cents());
                    }
                    return sum;
                });

        all.add("reversed").funjvm(in -> in.seq().reversed().toList()).loop(in -> {
            List<Order> copy = new ArrayList<>(in.orders());
            Collections.reverse(copy);
            return copy;
        });

        all.add("shuffled").funjvm(in -> in.seq().shuffled().sumLong(Order::id)).loop(in -> {
            List<Order> copy = new ArrayList<>(in.orders());
            Collections.shuffle(copy, ThreadLocalRandom.current());
            return Loops.sumOfIds(copy, 0, copy.size());
        });

        all.add("samples").funjvm(in -> in.seq().samples(10).toList().size()).loop(in -> {
            List<Order> chosen = new ArrayList<>();
            long seen = 0;
            for (Order order : in.orders()) {
                long place = ThreadLocalRandom.current().nextLong(++seen);
                if (chosen.size() < 10) {
                    chosen.add(order);
                } else if (place < 10) {
                    chosen.set((int) place, order);
                }
            }
            return chosen.size();
        });

        all.add("mergeSorted")
                .funjvm(in -> Seq.mergeSorted(
                                List.of(in.small(), in.large()), (a, b) -> Integer.compare(a.id(), b.id()))
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    List<Order> small = in.small();
                    List<Order> large = in.large();
                    for (int i = 0, j = 0; i < small.size() || j < large.size(); ) {
                        boolean left = j == large.size()
                                || (i < small.size()
                                        && small.get(i).id() <= large.get(j).id());
                        sum = addExact(sum, (left ? small.get(i++) : large.get(j++)).id());
                    }
                    return sum;
                });
    }
}
