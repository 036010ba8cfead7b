package dev.funjvm.benchmarks.operators.entries;

import static java.lang.Math.addExact;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;

/** Where elements come from. */
final class Sources {
    private Sources() {}

    static void enrol(Entries all) {
        all.add("from").funjvm(in -> in.seq().sumLong(Order::id)).stream(
                        in -> in.stream().mapToLong(Order::id).sum())
                .loop(Loops::sumOfIds);

        all.add("of").funjvm(in -> Seq.of(in.array()).sumLong(Order::id)).stream(
                        in -> Arrays.stream(in.array()).mapToLong(Order::id).sum())
                .loop(in -> {
                    long sum = 0;
                    for (Order order : in.array()) {
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("backward")
                .funjvm(in -> Seq.backward(in.orders()).sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    for (int i = in.lastId(); i >= 0; i--) {
                        sum = addExact(sum, in.orders().get(i).id());
                    }
                    return sum;
                });

        all.add("codePoints").funjvm(in -> Seq.codePoints(in.text()).sumLong(point -> point)).stream(in ->
                        in.text().codePoints().boxed().mapToLong(point -> point).sum())
                .loop(in -> {
                    long sum = 0;
                    for (int i = 0; i < in.text().length(); ) {
                        int point = in.text().codePointAt(i);
                        sum = addExact(sum, point);
                        i += Character.charCount(point);
                    }
                    return sum;
                });

        all.add("once")
                .funjvm(in -> Seq.once(in.orders().iterator()).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("fromStream")
                .funjvm(in -> Seq.fromStream(in.stream()).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all
                .add("iterate")
                .funjvm(in -> Seq.iterate(in.first(), in::after).take(in.size()).sumLong(Order::id))
                .stream(in -> Stream.iterate(in.first(), in::after)
                        .limit(in.size())
                        .mapToLong(Order::id)
                        .sum())
                .loop(in -> {
                    long sum = 0;
                    Order order = in.first();
                    for (int i = 0; i < in.size(); i++) {
                        sum = addExact(sum, order.id());
                        order = in.after(order);
                    }
                    return sum;
                });

        all.add("unfold")
                .funjvm(in -> Seq.unfold(
                                0,
                                i -> i < in.size()
                                        ? Option.some(Tuple2.of(in.orders().get(i), i + 1))
                                        : Option.<Tuple2<Order, Integer>>none())
                        .sumLong(Order::id))
                .loop(in -> {
                    long sum = 0;
                    for (int i = 0; i < in.size(); i++) {
                        sum = addExact(sum, in.orders().get(i).id());
                    }
                    return sum;
                });

        all
                .add("generate")
                .funjvm(in -> Seq.generate(in.orders().iterator()::next)
                        .take(in.size())
                        .sumLong(Order::id))
                .stream(in -> Stream.generate(in.orders().iterator()::next)
                        .limit(in.size())
                        .mapToLong(Order::id)
                        .sum())
                .loop(Loops::sumOfIds);

        all.add("repeat").funjvm(in -> Seq.repeat(in.last(), in.size()).sumLong(Order::id)).stream(
                        in -> Collections.nCopies(in.size(), in.last()).stream()
                                .mapToLong(Order::id)
                                .sum())
                .loop(in -> {
                    long sum = 0;
                    Order order = in.last();
                    for (int i = 0; i < in.size(); i++) {
                        sum = addExact(sum, order.id());
                    }
                    return sum;
                });

        all.add("produce")
                .funjvm(in -> Seq.<Order>produce(out -> {
                            for (Order order : in.orders()) {
                                if (!out.emit(order)) {
                                    return;
                                }
                            }
                        })
                        .sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all.add("defer").funjvm(in -> Seq.defer(in::orders).sumLong(Order::id)).loop(Loops::sumOfIds);

        all.add("using")
                .funjvm(in ->
                        Seq.using(in::orders, orders -> orders, orders -> {}).sumLong(Order::id))
                .loop(Loops::sumOfIds);

        all
                .add("fromOption")
                .funjvm(in -> in.seq()
                        .flatMap(order ->
                                Seq.fromOption(order.quantity() > 2 ? Option.some(order) : Option.<Order>none()))
                        .sumLong(Order::id))
                .stream(in -> in.stream()
                        .flatMap(
                                order -> (order.quantity() > 2 ? Optional.of(order) : Optional.<Order>empty()).stream())
                        .mapToLong(Order::id)
                        .sum())
                .loop(Loops::sumOfLargeIds);
    }
}
