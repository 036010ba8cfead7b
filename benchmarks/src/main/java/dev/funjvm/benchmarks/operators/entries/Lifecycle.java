package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Operators that act on a run as a whole, and ways to read a sequence from outside. */
final class Lifecycle {
    private Lifecycle() {}

    static void enrol(Entries all) {
        all.add("memoize")
                .funjvm(in -> {
                    Seq<Order> kept = in.seq().memoize();
                    return kept.sumLong(Order::id) + kept.sumLong(Order::id);
                })
                .loop(in -> {
                    long sum = 0;
                    List<Order> kept = new ArrayList<>();
                    for (Order order : in.orders()) {
                        kept.add(order);
                        sum = addExact(sum, order.id());
                    }
                    return sum + Loops.sumOfIds(kept, 0, kept.size());
                });

        all.add("singleUse")
                .funjvm(in -> in.seq().singleUse().sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("onStart")
                .funjvm(in -> in.seq().onStart(() -> {}).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("onFinish")
                .funjvm(in -> in.seq().onFinish(() -> {}).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("setUpOnce")
                .funjvm(in -> in.seq().setUpOnce(() -> {}).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("withLock")
                .funjvm(in -> in.seq().withLock(new ReentrantLock()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Lock lock = new ReentrantLock();
                    for (Order order : in.orders()) {
                        lock.lock();
                        try {
                            sum = addExact(sum, order.id());
                        } finally {
                            lock.unlock();
                        }
                    }
                    return sum;
                });

        all.add("recover")
                .funjvm(in -> in.seq().recover(failure -> in.small()).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all
                .add("iterator")
                .funjvm(in -> {
                    long sum = 0;
                    for (Order order : in.seq().filter(order -> order.quantity() > 2)) {
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                })
                .stream(in -> {
                    long sum = 0;
                    for (Iterator<Order> orders = in.stream()
                                    .filter(order -> order.quantity() > 2)
                                    .iterator();
                            orders.hasNext(); ) {
                        sum = addExact(sum, orders.next().id());
                    }
                    return sum;
                })
                .loop(Loops::sumOfLargeIds);

        all.add("pull")
                .funjvm(in -> {
                    long sum = 0;
                    try (Cursor<Order> orders =
                            in.seq().filter(order -> order.quantity() > 2).pull()) {
                        while (orders.hasNext()) {
                            sum = addExact(sum, orders.next().id());
                        }
                    }
                    return sum;
                })
                .loop(Loops::sumOfLargeIds);

        all.add("toStream")
                .funjvm(in -> in.seq()
                        .filter(order -> order.quantity() > 2)
                        .toStream()
                        .mapToLong(Order::id)
                        .sum())
                .loop(Loops::sumOfLargeIds);

        all
                .add("spliterator")
                .funjvm(in -> {
                    long[] sum = {0};
                    in.seq()
                            .filter(order -> order.quantity() > 2)
                            .spliterator()
                            .forEachRemaining(order -> sum[0] += order.id());
                    return sum[0];
                })
                .stream(in -> {
                    long[] sum = {0};
                    in.stream()
                            .filter(order -> order.quantity() > 2)
                            .spliterator()
                            .forEachRemaining(order -> sum[0] += order.id());
                    return sum[0];
                })
                .loop(Loops::sumOfLargeIds);
    }
}
