package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Find;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.Predicates;
import dev.funjvm.lo.Tuples;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** The recorded functions that {@link Lists} and {@link Tuples} cover. */
final class ListCalls {
    private ListCalls() {}

    static void addTo(Calls calls) {
        transforming(calls);
        slicing(calls);
        grouping(calls);
        zipping(calls);
    }

    private static void transforming(Calls calls) {
        calls.add("Clone", v -> Lists.copy(v.list(0)));
        calls.add("Reverse", v -> Lists.reversed(v.list(0)));
        calls.add("Repeat", v -> Lists.repeat(v.arg(1), v.integer(0)));
        calls.add("Fill", v -> Lists.repeat(v.arg(1), v.list(0).size()));
        calls.add("Times RepeatBy", v -> Lists.times(v.integer(0), v.callback(1)::apply));
        calls.add("Map", ListCalls::map);
        calls.add("UniqMap", v -> Lists.distinct(map(v)));
        calls.add("Uniq", v -> Lists.distinct(v.list(0)));
        calls.add("UniqBy", v -> Lists.distinctBy(v.list(0), v.callback(1)::apply));
        calls.add("FlatMap", v -> Lists.flatMap(v.list(0), x -> v.callback(1).results(x, null)));
        calls.add(
                "FilterMap", v -> Lists.filterMap(v.list(0), x -> v.callback(1).resultIf(true, x, null)));
        calls.add(
                "RejectMap", v -> Lists.filterMap(v.list(0), x -> v.callback(1).resultIf(false, x, null)));
        calls.add("Filter", v -> filter(v.list(0), v.callback(1)));
        calls.add(
                "Reject",
                v -> Lists.filterIndexed(v.list(0), (i, x) -> !v.callback(1).testIndexed(i, x)));
        calls.add("TakeFilter", v -> Lists.take(filter(v.list(0), v.callback(2)), v.integer(1)));
        calls.add("FilterReject", ListCalls::partition);
        calls.add("Replace", v -> Lists.replace(v.list(0), v.arg(1), v.arg(2), v.integer(3)));
        calls.add("ReplaceAll", v -> Lists.replace(v.list(0), v.arg(1), v.arg(2)));
        calls.add("Flatten Concat", v -> Lists.flatten(v.lists(0)));
        calls.add("Interleave", v -> Lists.interleaveAll(v.lists(0)));
        calls.add("Splice", v -> Lists.splice(v.list(0), v.integer(1), v.list(2)));
        calls.add("Reduce", v -> Lists.fold(v.list(0), v.arg(2), v.callback(1)::call));
        calls.add(
                "ReduceRight",
                v -> Lists.foldRight(
                        v.list(0), v.arg(2), (x, result) -> v.callback(1).call(result, x)));
    }

    private static void slicing(Calls calls) {
        calls.add("Take", v -> Lists.take(v.list(0), v.integer(1)));
        calls.add("Drop", v -> Lists.drop(v.list(0), v.integer(1)));
        calls.add("DropRight", v -> Lists.dropLast(v.list(0), v.integer(1)));
        calls.add("TakeWhile", v -> Lists.takeWhile(v.list(0), v.callback(1)::test));
        calls.add("DropWhile", v -> Lists.dropWhile(v.list(0), v.callback(1)::test));
        calls.add("DropRightWhile", v -> Lists.dropLastWhile(v.list(0), v.callback(1)::test));
        calls.add("Slice", v -> Lists.slice(v.list(0), v.integer(1), v.integer(2)));
        calls.add("Subset", v -> Lists.subset(v.list(0), v.integer(1), v.integer(2)));
        calls.add("DropByIndex", v -> Lists.dropByIndex(v.list(0), indexes(v).toArray()));
        calls.add(
                "WithoutNth",
                v -> Lists.dropByIndex(v.list(0), indexes(v).filter(i -> i >= 0).toArray()));
        calls.add("Trim", v -> Lists.trim(v.list(0), Predicates.oneOf(v.list(1))));
        calls.add("TrimLeft", v -> Lists.dropWhile(v.list(0), Predicates.oneOf(v.list(1))));
        calls.add("TrimRight", v -> Lists.dropLastWhile(v.list(0), Predicates.oneOf(v.list(1))));
        calls.add("TrimPrefix", v -> Lists.trimPrefix(v.list(0), v.list(1)));
        calls.add("TrimSuffix", v -> Lists.trimSuffix(v.list(0), v.list(1)));
        calls.add(
                "CutPrefix",
                v -> List.of(Lists.removePrefix(v.list(0), v.list(1)), Find.startsWith(v.list(0), v.list(1))));
        calls.add(
                "CutSuffix",
                v -> List.of(Lists.removeSuffix(v.list(0), v.list(1)), Find.endsWith(v.list(0), v.list(1))));
        calls.add(
                "Cut", v -> Lists.cut(v.list(0), v.list(1)).map(parts -> List.of(parts.first(), parts.second(), true)));
    }

    private static void grouping(Calls calls) {
        calls.add("Chunk", v -> Lists.chunk(v.list(0), v.integer(1)));
        calls.add("Window", v -> Lists.window(v.list(0), v.integer(1)));
        calls.add("Sliding", v -> Lists.window(v.list(0), v.integer(1), v.integer(2)));
        calls.add("GroupBy", v -> Lists.groupBy(v.list(0), v.callback(1)::apply));
        calls.add("PartitionBy", v -> Maps.values(Lists.groupBy(v.list(0), v.callback(1)::apply)));
        calls.add("GroupByMap", v -> Lists.groupBy(rows(v), row -> row.get(0), row -> row.get(1)));
        calls.add("KeyBy", v -> Lists.associateBy(v.list(0), v.callback(1)::apply));
        calls.add("Associate AssociateI SliceToMap SliceToMapI", v -> lastWins(rows(v)));
        calls.add(
                "FilterSliceToMap FilterSliceToMapI",
                v -> lastWins(Lists.filter(rows(v), row -> (Boolean) row.get(2))));
        calls.add("Count", v -> Lists.count(v.list(0), Predicates.equalTo(v.arg(1))));
        calls.add("CountBy", v -> Lists.count(v.list(0), v.callback(1)::test));
        calls.add("CountValues", v -> Lists.countBy(v.list(0), x -> x));
        calls.add("CountValuesBy", v -> Lists.countBy(v.list(0), v.callback(1)::apply));
    }

    private static void zipping(Calls calls) {
        calls.add("Zip2", v -> Tuples.zip(v.list(0), v.list(1)));
        calls.add("Zip3", v -> Tuples.zip(v.list(0), v.list(1), v.list(2)));
        calls.add("ZipBy2", v -> Tuples.zip(v.list(0), v.list(1), v.callback(2)::call));
        calls.add("ZipBy3", v -> Tuples.zip(v.list(0), v.list(1), v.list(2), v.callback(3)::call3));
        calls.add("PaddedZip2", v -> Tuples.zipLongest(v.list(0), v.list(1), 0, ""));
        calls.add("PaddedZip3", ListCalls::paddedTriples);
        calls.add(
                "PaddedZipBy2",
                v -> Lists.map(
                        Tuples.zipLongest(
                                v.list(0), v.list(1), 0, v.callback(2).name().equals("sum") ? 0 : ""),
                        row -> v.callback(2).call(row.first(), row.second())));
        calls.add(
                "PaddedZipBy3",
                v -> Lists.map(paddedTriples(v), row -> v.callback(3).call3(row.first(), row.second(), row.third())));
        calls.add("CrossJoin2", v -> Tuples.cartesianProduct(v.list(0), v.list(1)));
        calls.add("CrossJoin3", v -> Tuples.cartesianProduct(v.list(0), v.list(1), v.list(2)));
        calls.add("CrossJoinBy2", v -> Tuples.cartesianProduct(v.list(0), v.list(1), v.callback(2)::call));
        calls.add("CrossJoinBy3", v -> Tuples.cartesianProduct(v.list(0), v.list(1), v.list(2), v.callback(3)::call3));
        calls.add("Unzip2", v -> Tuples.unzip(pairs(v.lists(0))));
        calls.add("Unzip3", v -> Tuples.unzip3(triples(v.lists(0))));
        calls.add("UnzipBy2", v -> Tuples.unzip(pairs(rows(v))));
        calls.add("UnzipBy3", v -> Tuples.unzip3(triples(rows(v))));
    }

    static List<Tuple2<Object, Object>> pairs(List<? extends List<?>> rows) {
        return Lists.map(rows, row -> Tuple2.of(row.get(0), row.get(1)));
    }

    private static List<Tuple3<Object, Object, Object>> triples(List<? extends List<?>> rows) {
        return Lists.map(rows, row -> Tuple3.of(row.get(0), row.get(1), row.get(2)));
    }

    private static List<Tuple3<Object, Object, Object>> paddedTriples(Vector v) {
        return Tuples.zipLongest(v.list(0), v.list(1), v.list(2), 0, "", 0);
    }

    private static List<Object> map(Vector v) {
        Callback mapper = v.callback(1);
        return mapper.usesIndex()
                ? Lists.mapIndexed(v.list(0), mapper::applyIndexed)
                : Lists.map(v.list(0), mapper::apply);
    }

    private static List<Object> filter(List<Object> list, Callback test) {
        return test.usesIndex() ? Lists.filterIndexed(list, test::testIndexed) : Lists.filter(list, test::test);
    }

    private static Object partition(Vector v) {
        AtomicInteger index = new AtomicInteger();
        return Lists.partition(v.list(0), x -> v.callback(1).testIndexed(index.getAndIncrement(), x));
    }

    private static List<List<?>> rows(Vector v) {
        return Lists.mapIndexed(v.list(0), (i, x) -> v.callback(1).results(x, i));
    }

    private static Map<Object, Object> lastWins(List<List<?>> rows) {
        return Lists.toMap(rows, row -> row.get(0), row -> row.get(1), (earlier, later) -> later);
    }

    private static IntStream indexes(Vector v) {
        return v.<Integer>listOf(1).stream().mapToInt(i -> i);
    }
}
