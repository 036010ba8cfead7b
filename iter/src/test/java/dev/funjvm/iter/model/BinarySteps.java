package dev.funjvm.iter.model;

import static dev.funjvm.iter.model.ListModel.concat;
import static dev.funjvm.iter.model.ListModel.flatten;
import static dev.funjvm.iter.model.ListModel.getOr;
import static dev.funjvm.iter.model.ListModel.slice;
import static dev.funjvm.iter.model.ListModel.tabulate;
import static dev.funjvm.iter.model.Pipelines.BY_KEY;
import static dev.funjvm.iter.model.Pipelines.key;
import static dev.funjvm.iter.model.Pipelines.mix;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The operators that take a second input, each beside its model. */
final class BinarySteps {
    private BinarySteps() {}

    static List<Supplier<Pipeline>> combining(Pipeline p, Pipeline other, int n) {
        Seq<Integer> side = other.seq();
        List<Integer> sideList = other.model();
        String argument = "(" + other + ")";
        return List.of(
                () -> p.then("concat" + argument, seq -> seq.concat(side), list -> concat(list, sideList)),
                () -> p.then("append(" + n + ")", seq -> seq.append(n), list -> concat(list, List.of(n))),
                () -> p.then("prepend(" + n + ")", seq -> seq.prepend(n), list -> concat(List.of(n), list)),
                () -> p.then(
                        "zip" + argument,
                        seq -> seq.zip(side, Pipelines::mix),
                        list -> tabulate(
                                Math.min(list.size(), sideList.size()), i -> mix(list.get(i), sideList.get(i)))),
                () -> p.like(
                        "flatMap" + argument,
                        seq -> seq.flatMap(x -> side.take(key(x))),
                        all -> all.flatMap(x -> sideList.stream().limit(key(x)))),
                () -> p.then(
                        "splice(" + n + ", " + other + ")",
                        seq -> seq.splice(n, side),
                        list -> concat(concat(slice(list, 0, n), sideList), slice(list, n, list.size()))),
                () -> p.then(
                        "interleave" + argument,
                        seq -> seq.interleave(side),
                        list -> flatten(tabulate(
                                list.size() + sideList.size(),
                                i -> concat(slice(list, i, i + 1), slice(sideList, i, i + 1))))),
                () -> p.then("ifEmpty" + argument, seq -> seq.ifEmpty(side), list -> list.isEmpty() ? sideList : list),
                () -> p.hashed(
                        "zipAll" + argument,
                        seq -> Seq.zipAll(List.of(seq, side)),
                        list -> tabulate(
                                Math.min(list.size(), sideList.size()),
                                i -> Arrays.asList(list.get(i), sideList.get(i)))),
                () -> p.then(
                        "zipLongest" + argument,
                        seq -> seq.zipLongest(side, 7, 8).map(Pipelines::mix),
                        list -> tabulate(
                                Math.max(list.size(), sideList.size()),
                                i -> mix(getOr(list, i, 7), getOr(sideList, i, 8)))),
                () -> p.like(
                        "take(3).cartesianProduct" + argument,
                        seq -> seq.take(3).cartesianProduct(side).map(Pipelines::mix),
                        all -> all.limit(3).flatMap(x -> sideList.stream().map(y -> mix(x, y)))),
                () -> p.like(
                        "mergeSorted" + argument,
                        seq -> Seq.mergeSorted(List.of(seq.sorted(BY_KEY), side.sorted(BY_KEY)), BY_KEY),
                        all -> Stream.concat(all, sideList.stream()).sorted(BY_KEY)),
                () -> p.like(
                        "union" + argument,
                        seq -> seq.union(side),
                        all -> Stream.concat(all, sideList.stream()).distinct()),
                () -> p.like(
                        "intersect" + argument,
                        seq -> seq.intersect(side),
                        all -> all.filter(sideList::contains).distinct()),
                () -> p.like(
                        "difference" + argument,
                        seq -> seq.difference(side),
                        all -> all.filter(x -> !sideList.contains(x)).distinct()));
    }
}
