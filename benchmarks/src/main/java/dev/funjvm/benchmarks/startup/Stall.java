package dev.funjvm.benchmarks.startup;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.iter.Seq;
import java.util.List;

/** The slowest call of a pipeline that is run until well after it has turned hot. */
public final class Stall {
    public static final int STARTS = 5;

    private static final int ELEMENTS_IN_ALL = 4_000_000;

    private Stall() {}

    public static Times measure(Jvm jvm, int starts) {
        Times times = new Times();
        for (int start = 0; start < starts; start++) {
            for (String size : List.of("20", "200", "1000")) {
                for (String library : List.of("funjvm", "Stream")) {
                    times.addAll(jvm.run(Jvm.HEAP, Stall.class, List.of(library, size)));
                }
            }
        }
        return times;
    }

    /** Takes the library and the number of elements. The first call is left to {@link FirstPipeline}. */
    public static void main(String[] args) {
        boolean ours = args[0].equals("funjvm");
        List<Order> orders = Order.sample(Integer.parseInt(args[1]));
        long sum = sum(ours, orders);
        long slowest = 0;
        for (int drawn = 0; drawn < ELEMENTS_IN_ALL; drawn += orders.size()) {
            long start = System.nanoTime();
            long next = sum(ours, orders);
            slowest = Math.max(slowest, System.nanoTime() - start);
            if (next != sum) {
                throw new IllegalStateException("the sum changed from " + sum + " to " + next);
            }
        }
        System.out.println(Times.line("slowestCall; " + args[1], args[0], (double) slowest));
    }

    private static long sum(boolean ours, List<Order> orders) {
        return ours
                ? Seq.from(orders)
                        .filter(order -> order.quantity() > 2)
                        .map(Order::item)
                        .sumLong(Item::cents)
                : orders.stream()
                        .filter(order -> order.quantity() > 2)
                        .map(Order::item)
                        .mapToLong(Item::cents)
                        .sum();
    }
}
