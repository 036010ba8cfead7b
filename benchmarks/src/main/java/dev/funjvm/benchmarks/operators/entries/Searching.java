package dev.funjvm.benchmarks.operators.entries;

import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.benchmarks.operators.Entries;
import dev.funjvm.benchmarks.operators.Input;
import dev.funjvm.iter.Seq;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Terminals that look for something. Each must read to the last element. */
final class Searching {
    private Searching() {}

    static void enrol(Entries all) {
        all
                .add("first")
                .funjvm(in -> in.seq()
                        .filter(order -> order.id() == in.lastId())
                        .first()
                        .orElseThrow())
                .stream(in -> in.stream()
                        .filter(order -> order.id() == in.lastId())
                        .findFirst()
                        .orElseThrow())
                .loop(Searching::findLast);

        all
                .add("firstOr")
                .funjvm(in ->
                        in.seq().filter(order -> order.id() == in.lastId()).firstOr(in.first()))
                .stream(in -> in.stream()
                        .filter(order -> order.id() == in.lastId())
                        .findFirst()
                        .orElse(in.first()))
                .loop(Searching::findLast);

        all
                .add("last")
                .funjvm(in ->
                        in.seq().filter(order -> order.quantity() > 2).last().orElseThrow())
                .stream(in -> in.stream()
                        .filter(order -> order.quantity() > 2)
                        .reduce((a, b) -> b)
                        .orElseThrow())
                .loop(Searching::lastLarge);

        all
                .add("lastOr")
                .funjvm(in -> in.seq().filter(order -> order.quantity() > 2).lastOr(in.first()))
                .stream(in -> in.stream().filter(order -> order.quantity() > 2).reduce(in.first(), (a, b) -> b))
                .loop(Searching::lastLarge);

        all
                .add("nth")
                .funjvm(in -> in.seq()
                        .filter(order -> order.quantity() >= 5)
                        .nth(in.large().size() - 1)
                        .orElseThrow())
                .stream(in -> in.stream()
                        .filter(order -> order.quantity() >= 5)
                        .skip(in.large().size() - 1)
                        .findFirst()
                        .orElseThrow())
                .loop(in -> {
                    int left = in.large().size();
                    for (Order order : in.orders()) {
                        if (order.quantity() >= 5 && --left == 0) {
                            return order;
                        }
                    }
                    throw new NoSuchElementException();
                });

        all.add("single")
                .funjvm(in ->
                        in.seq().filter(order -> order.id() == in.lastId()).single())
                .loop(Searching::findLast);

        all
                .add("find")
                .funjvm(in -> in.seq().find(order -> order.id() == in.lastId()).orElseThrow())
                .stream(in -> in.stream()
                        .filter(order -> order.id() == in.lastId())
                        .findFirst()
                        .orElseThrow())
                .loop(Searching::findLast);

        all.add("indexOf")
                .funjvm(in -> Seq.from(in.ids()).indexOf(in.lastId()).orElseThrow())
                .loop(Searching::indexOfLastId);

        all.add("indexOfFirst")
                .funjvm(in -> in.seq()
                        .indexOfFirst(order -> order.id() == in.lastId())
                        .orElseThrow())
                .loop(in -> {
                    long index = 0;
                    for (Order order : in.orders()) {
                        if (order.id() == in.lastId()) {
                            break;
                        }
                        index++;
                    }
                    return index;
                });

        all.add("indexOfLast")
                .funjvm(in ->
                        in.seq().indexOfLast(order -> order.quantity() > 2).orElseThrow())
                .loop(in -> {
                    long found = -1;
                    long index = 0;
                    for (Order order : in.orders()) {
                        if (order.quantity() > 2) {
                            found = index;
                        }
                        index++;
                    }
                    return found;
                });

        all
                .add("isEmpty")
                .funjvm(in -> in.seq().filter(order -> order.id() > in.lastId()).isEmpty())
                .stream(in -> in.stream()
                        .filter(order -> order.id() > in.lastId())
                        .findAny()
                        .isEmpty())
                .loop(Loops::allInRange);

        all.add("contains").funjvm(in -> Seq.from(in.ids()).contains(in.lastId())).stream(
                        in -> in.ids().stream().anyMatch(Integer.valueOf(in.lastId())::equals))
                .loop(in -> indexOfLastId(in) < in.size());

        all.add("any").funjvm(in -> in.seq().any(order -> order.id() > in.lastId())).stream(
                        in -> in.stream().anyMatch(order -> order.id() > in.lastId()))
                .loop(in -> !Loops.allInRange(in));

        all.add("all").funjvm(in -> in.seq().all(order -> order.id() <= in.lastId())).stream(
                        in -> in.stream().allMatch(order -> order.id() <= in.lastId()))
                .loop(Loops::allInRange);

        all.add("none").funjvm(in -> in.seq().none(order -> order.id() > in.lastId())).stream(
                        in -> in.stream().noneMatch(order -> order.id() > in.lastId()))
                .loop(Loops::allInRange);

        all.add("contentEquals")
                .funjvm(in -> in.seq().map(order -> order.item().name()).contentEquals(in.names()))
                .loop(Searching::namesMatch);

        all.add("startsWith")
                .funjvm(in -> in.seq().map(order -> order.item().name()).startsWith(in.names()))
                .loop(Searching::namesMatch);

        all.add("endsWith")
                .funjvm(in -> in.seq().map(order -> order.item().name()).endsWith(in.names()))
                .loop(Searching::namesMatch);

        all.add("isSorted")
                .funjvm(in -> in.seq().isSorted((a, b) -> Integer.compare(a.id(), b.id())))
                .loop(in -> {
                    Order previous = in.first();
                    for (Order order : in.orders()) {
                        if (previous.id() > order.id()) {
                            return false;
                        }
                        previous = order;
                    }
                    return true;
                });
    }

    private static Order findLast(Input in) {
        for (Order order : in.orders()) {
            if (order.id() == in.lastId()) {
                return order;
            }
        }
        throw new NoSuchElementException();
    }

    private static Order lastLarge(Input in) {
        Order last = in.first();
        for (Order order : in.orders()) {
            if (order.quantity() > 2) {
                last = order;
            }
        }
        return last;
    }

    private static long indexOfLastId(Input in) {
        Integer wanted = in.lastId();
        long index = 0;
        for (Integer id : in.ids()) {
            if (wanted.equals(id)) {
                break;
            }
            index++;
        }
        return index;
    }

    private static boolean namesMatch(Input in) {
        Iterator<String> names = in.names().iterator();
        for (Order order : in.orders()) {
            if (!names.hasNext() || !order.item().name().equals(names.next())) {
                return false;
            }
        }
        return !names.hasNext();
    }
}
