package dev.funjvm.benchmarks.objects;

import java.util.ArrayList;
import java.util.List;

/** Hand-written loops, with the overflow checks that funjvm makes. */
final class LoopPipelines implements Pipelines {
    @Override
    public long filterMapSum(List<Order> orders) {
        long sum = 0;
        for (Order order : orders) {
            if (order.quantity() > 2 && order.item().cents() < 900) {
                sum = Math.addExact(sum, order.item().cents());
            }
        }
        return sum;
    }

    @Override
    public List<Item> toList(List<Order> orders) {
        List<Item> items = new ArrayList<>();
        for (Order order : orders) {
            if (order.quantity() > 2) {
                items.add(order.item());
            }
        }
        return items;
    }

    @Override
    public long flatMap(List<Order> orders) {
        long sum = 0;
        for (Order order : orders) {
            for (Item item : order.extras()) {
                if (item.cents() < 900) {
                    sum = Math.addExact(sum, item.cents());
                }
            }
        }
        return sum;
    }

    @Override
    public long chunk(List<Order> orders) {
        long sum = 0;
        List<Item> chunk = new ArrayList<>(CHUNK);
        for (Order order : orders) {
            chunk.add(order.item());
            if (chunk.size() == CHUNK) {
                sum = Math.addExact(sum, Pipelines.ends(chunk));
                chunk = new ArrayList<>(CHUNK);
            }
        }
        return chunk.isEmpty() ? sum : Math.addExact(sum, Pipelines.ends(chunk));
    }

    @Override
    public long forLoop(List<Order> orders) {
        long sum = 0;
        for (Order order : orders) {
            if (order.quantity() > 2) {
                sum = Math.addExact(sum, order.item().cents());
            }
        }
        return sum;
    }

    @Override
    public long zip(List<Order> orders) {
        long sum = 0;
        int right = 0;
        for (Order left : orders) {
            if (left.quantity() > 2) {
                while (right < orders.size() && orders.get(right).quantity() >= 8) {
                    right++;
                }
                if (right == orders.size()) {
                    break;
                }
                sum = Math.addExact(sum, (long) left.id() * orders.get(right++).quantity());
            }
        }
        return sum;
    }

    /** Loops share no code with each other, so there is nothing to make busy. */
    @Override
    public long others(List<Order> orders) {
        return 0;
    }

    @Override
    public List<Iterable<? extends Number>> othersToPull(List<Order> orders) {
        return List.of();
    }
}
