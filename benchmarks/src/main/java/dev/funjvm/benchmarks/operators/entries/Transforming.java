package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Item;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Seq;
import java.util.Map;
import java.util.stream.Stream;

/** Operators that turn each element into others. */
final class Transforming {
    private Transforming() {}

    static void enrol(Entries all) {
        all.add("map").funjvm(in -> in.seq().map(Order::item).sumLong(Item::cents)).stream(in ->
                        in.stream().map(Order::item).mapToLong(Item::cents).sum())
                .loop(Loops::sumOfCents);

        all.add("mapIndexed")
                .funjvm(in -> in.seq()
                        .mapIndexed((index, order) -> index * order.quantity())
                        .sumLong(n -> n))
                .loop(in -> {
                    long sum = 0;
                    long index = 0;
                    for (Order order : in.orders()) {
                        sum = addExact(sum, index++ * order.quantity());
                    }
                    return sum;
                });

        all.add("indexed")
                .funjvm(in -> in.seq()
                        .indexed()
                        .filter((index, order) -> index % 3 != 0)
                        .values()
                        .sumLong(Order::id))
                .loop(Loops::sumOfTwoInThree);

        all
                .add("mapToPairs with filterValues")
                .funjvm(in -> in.seq()
                        .mapToPairs(Order::item, Order::quantity)
                        .filterValues(quantity -> quantity > 2)
                        .keys()
                        .sumLong(Item::cents))
                .stream(in -> in.stream()
                        .map(order -> Map.entry(order.item(), order.quantity()))
                        .filter(pair -> pair.getValue() > 2)
                        .map(Map.Entry::getKey)
                        .mapToLong(Item::cents)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        if (order.quantity() > 2) {
                            sum = addExact(sum, order.item().cents());
                        }
                    }
                    return sum;
                });

        all
                .add("flatMap to a list")
                .funjvm(in -> in.seq().flatMap(Order::extras).sumLong(Item::cents))
                .stream(in -> in.stream()
                        .flatMap(order -> order.extras().stream())
                        .mapToLong(Item::cents)
                        .sum())
                .loop(Loops::sumOfExtras);

        all
                .add("flatMap to a short Seq")
                .funjvm(in -> in.seq()
                        .flatMap(order -> Seq.of(order, in.first()).filter(each -> each.quantity() > 2))
                        .sumLong(Order::id))
                .stream(in -> in.stream()
                        .flatMap(order -> Stream.of(order, in.first()).filter(each -> each.quantity() > 2))
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        for (Order each : new Order[] {order, in.first()}) {
                            if (each.quantity() > 2) {
                                sum = addExact(sum, each.id());
                            }
                        }
                    }
                    return sum;
                });

        all.add("flatMapIndexed")
                .funjvm(in -> in.seq()
                        .flatMapIndexed((index, order) ->
                                index % 3 != 0 ? order.extras() : in.first().extras())
                        .sumLong(Item::cents))
                .loop(in -> {
                    long sum = 0;
                    long index = 0;
                    for (Order order : in.orders()) {
                        for (Item extra :
                                index++ % 3 != 0 ? order.extras() : in.first().extras()) {
                            sum = addExact(sum, extra.cents());
                        }
                    }
                    return sum;
                });

        all
                .add("mapMulti")
                .funjvm(in -> in.seq()
                        .<Item>mapMulti((order, out) -> {
                            out.accept(order.item());
                            if (order.quantity() > 2) {
                                out.accept(order.item());
                            }
                        })
                        .sumLong(Item::cents))
                .stream(in -> in.stream()
                        .<Item>mapMulti((order, out) -> {
                            out.accept(order.item());
                            if (order.quantity() > 2) {
                                out.accept(order.item());
                            }
                        })
                        .mapToLong(Item::cents)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        sum = addExact(sum, order.item().cents());
                        if (order.quantity() > 2) {
                            sum = addExact(sum, order.item().cents());
                        }
                    }
                    return sum;
                });

        all.add("mapToInt").funjvm(in -> in.seq().mapToInt(Order::id).sum()).stream(
                        in -> in.stream().mapToInt(Order::id).asLongStream().sum())
                .loop(Loops::sumOfIds);

        all.add("mapToLong").funjvm(in -> in.seq().mapToLong(Order::id).sum()).stream(
                        in -> in.stream().mapToLong(Order::id).sum())
                .loop(Loops::sumOfIds);

        all.add("mapToDouble").funjvm(in -> in.seq().mapToDouble(Order::id).fold(0, Double::sum)).stream(
                        in -> in.stream().mapToDouble(Order::id).reduce(0, Double::sum))
                .loop(in -> {
                    double sum = 0;
                    for (Order order : in.orders()) {
                        sum += order.id();
                    }
                    return sum;
                });

        all.add("mapCatching")
                .funjvm(in -> in.seq()
                        .mapCatching(Order::item)
                        .sumLong(result -> result.orElseThrow().cents()))
                .loop(Loops::sumOfCents);

        all.add("scan")
                .funjvm(in -> in.seq()
                        .scan(0L, (total, order) -> total + order.quantity())
                        .sumLong(total -> total))
                .loop(in -> {
                    long sum = 0;
                    long total = 0;
                    for (Order order : in.orders()) {
                        total += order.quantity();
                        sum = addExact(sum, total);
                    }
                    return sum;
                });

        all.add("runningReduce")
                .funjvm(in -> in.seq()
                        .runningReduce((a, b) -> a.quantity() > b.quantity() ? a : b)
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    Order best = in.first();
                    for (Order order : in.orders()) {
                        best = best.quantity() > order.quantity() ? best : order;
                        sum = addExact(sum, best.id());
                    }
                    return sum;
                });

        all
                .add("peek")
                .funjvm(in -> {
                    long[] seen = {0};
                    return in.seq().peek(order -> seen[0] += order.quantity()).sumLong(Order::id) + seen[0];
                })
                .stream(in -> {
                    long[] seen = {0};
                    return in.stream()
                                    .peek(order -> seen[0] += order.quantity())
                                    .mapToLong(Order::id)
                                    .sum()
                            + seen[0];
                })
                .loop(in -> {
                    long sum = 0;
                    long seen = 0;
                    for (Order order : in.orders()) {
                        seen += order.quantity();
                        sum = addExact(sum, order.id());
                    }
                    return sum + seen;
                });
    }
}
