package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Operators that keep a stretch. Each keeps nearly everything, so that there is work to time. */
final class Slicing {
    private Slicing() {}

    static void enrol(Entries all) {
        all.add("take").funjvm(in -> in.seq().take(in.size() - 10).sumLong(Order::id)).stream(in ->
                        in.stream().limit(in.size() - 10).mapToLong(Order::id).sum())
                .loop(in -> Loops.sumOfIds(in.orders(), 0, in.size() - 10));

        all
                .add("takeWhile")
                .funjvm(in ->
                        in.seq().takeWhile(order -> order.id() < in.lastId()).sumLong(Order::id))
                .stream(in -> in.stream()
                        .takeWhile(order -> order.id() < in.lastId())
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        if (order.id() >= in.lastId()) {
                            break;
                        }
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("takeWhileInclusive")
                .funjvm(in -> in.seq()
                        .takeWhileInclusive(order -> order.id() < in.lastId())
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        sum = addExact(sum, order.id());
                        if (order.id() >= in.lastId()) {
                            break;
                        }
                    }
                    return sum;
                });

        all.add("takeLast")
                .funjvm(in -> in.seq()
                        .filter(order -> order.quantity() > 2)
                        .takeLast(10)
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Deque<Order> last = new ArrayDeque<>();
                    for (Order order : in.orders()) {
                        if (order.quantity() > 2) {
                            if (last.size() == 10) {
                                last.removeFirst();
                            }
                            last.addLast(order);
                        }
                    }
                    for (Order order : last) {
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("drop").funjvm(in -> in.seq().drop(10).sumLong(Order::id)).stream(
                        in -> in.stream().skip(10).mapToLong(Order::id).sum())
                .loop(in -> Loops.sumOfIds(in.orders(), 10, in.size()));

        all
                .add("dropWhile")
                .funjvm(in ->
                        in.seq().dropWhile(order -> order.id() < in.size() / 2).sumLong(Order::id))
                .stream(in -> in.stream()
                        .dropWhile(order -> order.id() < in.size() / 2)
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    boolean dropping = true;
                    for (Order order : in.orders()) {
                        dropping = dropping && order.id() < in.size() / 2;
                        if (!dropping) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all.add("dropLast")
                .funjvm(in -> in.seq().dropLast(10).sumLong(Order::id))
                .loop(in -> Loops.sumOfIds(in.orders(), 0, in.size() - 10));

        all.add("dropLastWhile")
                .funjvm(in ->
                        in.seq().dropLastWhile(order -> order.quantity() < 3).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    List<Order> held = new ArrayList<>();
                    for (Order order : in.orders()) {
                        if (order.quantity() < 3) {
                            held.add(order);
                            continue;
                        }
                        for (Order released : held) {
                            sum = addExact(sum, released.id());
                        }
                        held.clear();
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("slice").funjvm(in -> in.seq().slice(10, in.size() - 10).sumLong(Order::id)).stream(in -> in.stream()
                        .skip(10)
                        .limit(in.size() - 20)
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> Loops.sumOfIds(in.orders(), 10, in.size() - 10));

        all.add("everyNth")
                .funjvm(in -> in.seq().everyNth(3).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    long index = 0;
                    for (Order order : in.orders()) {
                        if (index++ % 3 == 0) {
                            sum = addExact(sum, order.id());
                        }
                    }
                    return sum;
                });

        all.add("removePrefix")
                .funjvm(in -> in.seq().removePrefix(List.of(in.first())).sumLong(Order::id))
                .loop(in -> Loops.sumOfIds(in.orders(), in.orders().get(0).equals(in.first()) ? 1 : 0, in.size()));

        all.add("removeSuffix")
                .funjvm(in -> in.seq().removeSuffix(List.of(in.last())).sumLong(Order::id))
                .loop(in -> Loops.sumOfIds(
                        in.orders(), 0, in.orders().get(in.lastId()).equals(in.last()) ? in.lastId() : in.size()));

        all
                .add("trimPrefix")
                .funjvm(in -> in.seq().trimPrefix(List.of(in.first())).sumLong(Order::id))
                .stream(in -> in.stream()
                        .dropWhile(in.first()::equals)
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    int from = 0;
                    while (from < in.size() && in.orders().get(from).equals(in.first())) {
                        from++;
                    }
                    return Loops.sumOfIds(in.orders(), from, in.size());
                });

        all.add("trimSuffix")
                .funjvm(in -> in.seq().trimSuffix(List.of(in.last())).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    long heldBack = 0;
                    Order suffix = in.last();
                    for (Order order : in.orders()) {
                        heldBack = addExact(heldBack, order.id());
                        if (!suffix.equals(order)) {
                            sum = addExact(sum, heldBack);
                            heldBack = 0;
                        }
                    }
                    return sum;
                });
    }
}
