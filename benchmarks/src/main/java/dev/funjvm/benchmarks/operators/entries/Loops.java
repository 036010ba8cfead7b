package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Input;
import java.util.List;

/** Hand-written loops that serve several topics. Their sums check for overflow, as funjvm's do. */
final class Loops {
    private Loops() {}

    static long sumOfIds(Input in) {
        long sum = 0;
        for (Order order : in.orders()) {
            sum = addExact(sum, order.id());
        }
        return sum;
    }

    static long sumOfIds(List<Order> orders, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum = addExact(sum, orders.get(i).id());
        }
        return sum;
    }

    static long sumOfLargeIds(Input in) {
        long sum = 0;
        for (Order order : in.orders()) {
            if (order.quantity() > 2) {
                sum = addExact(sum, order.id());
            }
        }
        return sum;
    }

    static long sumOfTwoInThree(Input in) {
        long sum = 0;
        long index = 0;
        for (Order order : in.orders()) {
            if (index++ % 3 != 0) {
                sum = addExact(sum, order.id());
            }
        }
        return sum;
    }

    static long sumOfCents(Input in) {
        long sum = 0;
        for (Order order : in.orders()) {
            sum = addExact(sum, order.item().cents());
        }
        return sum;
    }

    static long sumOfExtras(Input in) {
        long sum = 0;
        for (Order order : in.orders()) {
            for (Item extra : order.extras()) {
                sum = addExact(sum, extra.cents());
            }
        }
        return sum;
    }

    static boolean allInRange(Input in) {
        for (Order order : in.orders()) {
            if (order.id() > in.lastId()) {
                return false;
            }
        }
        return true;
    }

    static long ends(List<Order> group) {
        return group.isEmpty()
                ? 0
                : 2L * group.get(0).id() + group.get(group.size() - 1).id();
    }
}
