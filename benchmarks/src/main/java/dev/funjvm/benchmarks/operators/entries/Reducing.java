package dev.funjvm.benchmarks.operators.entries;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.benchmarks.operators.Input;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.util.Comparator;

/** Terminals that boil the elements down to one value. */
final class Reducing {
    private Reducing() {}

    static void enrol(Entries all) {
        all
                .add("count")
                .funjvm(in -> in.seq().filter(order -> order.quantity() > 2).count())
                .stream(in -> in.stream().filter(order -> order.quantity() > 2).count())
                .loop(in -> {
                    long count = 0;
                    for (Order order : in.orders()) {
                        if (order.quantity() > 2) {
                            count++;
                        }
                    }
                    return count;
                });

        all.add("fold").funjvm(in -> in.seq().fold(0L, (sum, order) -> sum + order.id())).stream(
                        in -> in.stream().reduce(0L, (sum, order) -> sum + order.id(), Long::sum))
                .loop(Loops::sumOfIds);

        all.add("foldWhile")
                .funjvm(in -> in.seq().foldWhile(0L, sum -> sum >= 0, (sum, order) -> sum + order.id()))
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.orders()) {
                        if (sum < 0) {
                            break;
                        }
                        sum += order.id();
                    }
                    return sum;
                });

        all
                .add("reduce")
                .funjvm(in -> in.seq()
                        .reduce((a, b) -> a.quantity() > b.quantity() ? a : b)
                        .orElseThrow())
                .stream(in -> in.stream()
                        .reduce((a, b) -> a.quantity() > b.quantity() ? a : b)
                        .orElseThrow())
                .loop(in -> {
                    Order best = in.first();
                    for (Order order : in.orders()) {
                        best = best.quantity() > order.quantity() ? best : order;
                    }
                    return best;
                });

        all.add("sumLong").funjvm(in -> in.seq().sumLong(order -> order.item().cents())).stream(in ->
                        in.stream().mapToLong(order -> order.item().cents()).sum())
                .loop(Loops::sumOfCents);

        all.add("sumDouble").funjvm(in -> in.seq().sumDouble(Order::id)).stream(
                        in -> in.stream().mapToDouble(Order::id).sum())
                .loop(Reducing::compensatedSum);

        all.add("productLong").funjvm(in -> in.seq().productLong(order -> order.id() == 7 ? 2 : 1)).stream(in ->
                        in.stream().mapToLong(order -> order.id() == 7 ? 2 : 1).reduce(1, Math::multiplyExact))
                .loop(in -> {
                    long product = 1;
                    for (Order order : in.orders()) {
                        product = Math.multiplyExact(product, order.id() == 7 ? 2L : 1L);
                    }
                    return product;
                });

        all.add("mean").funjvm(in -> in.seq().mean(Order::id).orElseThrow()).stream(
                        in -> in.stream().mapToDouble(Order::id).average().orElseThrow())
                .loop(in -> compensatedSum(in) / in.size());

        all
                .add("min")
                .funjvm(in -> in.seq()
                        .min((a, b) -> Long.compare(a.item().cents(), b.item().cents()))
                        .orElseThrow())
                .stream(in -> in.stream()
                        .min((a, b) -> Long.compare(a.item().cents(), b.item().cents()))
                        .orElseThrow())
                .loop(Reducing::cheapest);

        all
                .add("minBy")
                .funjvm(in -> in.seq().minBy(order -> order.item().cents()).orElseThrow())
                .stream(in -> in.stream()
                        .min(Comparator.comparing(order -> order.item().cents()))
                        .orElseThrow())
                .loop(Reducing::cheapest);

        all
                .add("max")
                .funjvm(in -> in.seq()
                        .max((a, b) -> Long.compare(a.item().cents(), b.item().cents()))
                        .orElseThrow())
                .stream(in -> in.stream()
                        .max((a, b) -> Long.compare(a.item().cents(), b.item().cents()))
                        .orElseThrow())
                .loop(Reducing::dearest);

        all
                .add("maxBy")
                .funjvm(in -> in.seq().maxBy(order -> order.item().cents()).orElseThrow())
                .stream(in -> in.stream()
                        .max(Comparator.comparing(order -> order.item().cents()))
                        .orElseThrow())
                .loop(Reducing::dearest);

        all.add("max in natural order").funjvm(in -> Seq.from(in.ids()).max().orElseThrow()).stream(
                        in -> in.ids().stream().max(Comparator.naturalOrder()).orElseThrow())
                .loop(in -> {
                    int max = Integer.MIN_VALUE;
                    for (int id : in.ids()) {
                        max = Math.max(max, id);
                    }
                    return max;
                });

        all.add("minMax")
                .funjvm(in -> in.seq()
                        .minMax((a, b) ->
                                Long.compare(a.item().cents(), b.item().cents()))
                        .orElseThrow())
                .loop(in -> {
                    Order min = in.first();
                    Order max = min;
                    for (Order order : in.orders()) {
                        if (order.item().cents() < min.item().cents()) {
                            min = order;
                        }
                        if (order.item().cents() > max.item().cents()) {
                            max = order;
                        }
                    }
                    return Tuple2.of(min, max);
                });

        all
                .add("forEach")
                .funjvm(in -> {
                    long[] sum = {0};
                    in.seq().forEach(order -> sum[0] += order.id());
                    return sum[0];
                })
                .stream(in -> {
                    long[] sum = {0};
                    in.stream().forEach(order -> sum[0] += order.id());
                    return sum[0];
                })
                .loop(Loops::sumOfIds);

        all.add("forEachWhile")
                .funjvm(in -> in.seq().forEachWhile(order -> order.id() <= in.lastId()))
                .loop(Loops::allInRange);
    }

    private static Order cheapest(Input in) {
        Order best = in.first();
        for (Order order : in.orders()) {
            if (order.item().cents() < best.item().cents()) {
                best = order;
            }
        }
        return best;
    }

    private static Order dearest(Input in) {
        Order best = in.first();
        for (Order order : in.orders()) {
            if (order.item().cents() > best.item().cents()) {
                best = order;
            }
        }
        return best;
    }

    /** Corrects for rounding, as funjvm and Stream do. */
    private static double compensatedSum(Input in) {
        double sum = 0;
        double error = 0;
        for (Order order : in.orders()) {
            double term = order.id() - error;
            double next = sum + term;
            error = (next - sum) - term;
            sum = next;
        }
        return sum;
    }
}
