package dev.funjvm.lo.rules;

import static java.util.Arrays.asList;

import dev.funjvm.iter.Pullable;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Find;
import dev.funjvm.lo.InPlace;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.Numbers;
import dev.funjvm.lo.Sets;
import dev.funjvm.lo.Strings;
import dev.funjvm.lo.Tuples;
import dev.funjvm.lo.Values;
import dev.funjvm.lo.concurrent.Parallel;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** A function of lo, and the member of {@link Seq} with the same name, each called on the same input. */
@SuppressWarnings("UnnecessaryLambda") // Constants keep the rows short.
record Namesake(String name, Function<Input, Object> eager, Function<Input, Object> lazy) {
    static final int SLICE_END = 3;
    static final Function<Integer, Integer> KEY = x -> x == null ? 0 : x % 3;
    private static final Predicate<Integer> EVEN = x -> x == null || x % 2 == 0;
    private static final BinaryOperator<Integer> MINUS = (a, b) -> KEY.apply(a) - KEY.apply(b);
    private static final Comparator<Integer> BY_KEY = Comparator.comparing(KEY);

    static final List<Namesake> ALL = List.of(
            new Namesake(
                    "Find.all", in -> Find.all(in.list(), EVEN), in -> in.seq().all(EVEN)),
            new Namesake(
                    "Find.any", in -> Find.any(in.list(), EVEN), in -> in.seq().any(EVEN)),
            new Namesake(
                    "Find.contains",
                    in -> Find.contains(in.list(), in.n()),
                    in -> in.seq().contains(in.n())),
            new Namesake(
                    "Find.duplicates",
                    in -> Find.duplicates(in.list()),
                    in -> in.seq().duplicates()),
            new Namesake(
                    "Find.duplicatesBy",
                    in -> Find.duplicatesBy(in.list(), KEY),
                    in -> in.seq().duplicatesBy(KEY)),
            new Namesake(
                    "Find.endsWith",
                    in -> Find.endsWith(in.list(), in.other()),
                    in -> in.seq().endsWith(in.other())),
            new Namesake(
                    "Find.find",
                    in -> Find.find(in.list(), EVEN),
                    in -> in.seq().find(EVEN)),
            new Namesake(
                    "Find.first", in -> Find.first(in.list()), in -> in.seq().first()),
            new Namesake(
                    "Find.firstOr",
                    in -> Find.firstOr(in.list(), 9),
                    in -> in.seq().firstOr(9)),
            new Namesake(
                    "Find.indexOf",
                    in -> Find.indexOf(in.list(), in.n()),
                    in -> in.seq().indexOf(in.n())),
            new Namesake(
                    "Find.isSorted",
                    in -> Find.isSorted(in.list()),
                    in -> in.seq().isSorted()),
            new Namesake(
                    "Find.isSorted",
                    in -> Find.isSorted(in.list(), BY_KEY),
                    in -> in.seq().isSorted(BY_KEY)),
            new Namesake("Find.last", in -> Find.last(in.list()), in -> in.seq().last()),
            new Namesake(
                    "Find.lastOr",
                    in -> Find.lastOr(in.list(), 9),
                    in -> in.seq().lastOr(9)),
            new Namesake("Find.max", in -> Find.max(in.list()), in -> in.seq().max()),
            new Namesake(
                    "Find.max",
                    in -> Find.max(in.list(), BY_KEY),
                    in -> in.seq().max(BY_KEY)),
            new Namesake(
                    "Find.maxBy",
                    in -> Find.maxBy(in.list(), KEY),
                    in -> in.seq().maxBy(KEY)),
            new Namesake("Find.min", in -> Find.min(in.list()), in -> in.seq().min()),
            new Namesake(
                    "Find.min",
                    in -> Find.min(in.list(), BY_KEY),
                    in -> in.seq().min(BY_KEY)),
            new Namesake(
                    "Find.minBy",
                    in -> Find.minBy(in.list(), KEY),
                    in -> in.seq().minBy(KEY)),
            new Namesake(
                    "Find.none",
                    in -> Find.none(in.list(), EVEN),
                    in -> in.seq().none(EVEN)),
            new Namesake(
                    "Find.nth",
                    in -> Find.nth(in.list(), in.n()),
                    in -> in.seq().nth(in.n())),
            new Namesake(
                    "Find.startsWith",
                    in -> Find.startsWith(in.list(), in.other()),
                    in -> in.seq().startsWith(in.other())),
            new Namesake(
                    "Find.uniques",
                    in -> Find.uniques(in.list()),
                    in -> in.seq().uniques()),
            new Namesake(
                    "Find.uniquesBy",
                    in -> Find.uniquesBy(in.list(), KEY),
                    in -> in.seq().uniquesBy(KEY)),
            new Namesake(
                    "InPlace.filter",
                    in -> in.changed(list -> InPlace.filter(list, EVEN)),
                    in -> in.seq().filter(EVEN)),
            new Namesake(
                    "InPlace.filterIndexed",
                    in -> in.changed(list -> InPlace.filterIndexed(list, (i, x) -> i > KEY.apply(x))),
                    in -> in.seq().filterIndexed((i, x) -> i > KEY.apply(x))),
            new Namesake(
                    "InPlace.map",
                    in -> in.changed(list -> InPlace.map(list, KEY)),
                    in -> in.seq().map(KEY)),
            new Namesake(
                    "InPlace.mapIndexed",
                    in -> in.changed(list -> InPlace.mapIndexed(list, (i, x) -> i + KEY.apply(x))),
                    in -> in.seq().mapIndexed((i, x) -> i + KEY.apply(x))),
            new Namesake(
                    "Lists.chunk",
                    in -> Lists.chunk(in.list(), in.n()),
                    in -> in.seq().chunk(in.n())),
            new Namesake(
                    "Lists.concat",
                    in -> Lists.concat(in.list(), in.other()),
                    in -> in.seq().concat(in.other())),
            new Namesake(
                    "Lists.count",
                    in -> Lists.count(in.list(), EVEN),
                    in -> in.seq().filter(EVEN).count()),
            new Namesake(
                    "Lists.countBy",
                    in -> Lists.countBy(in.list(), KEY),
                    in -> in.seq().countBy(KEY)),
            new Namesake(
                    "Lists.cut",
                    in -> Lists.cut(in.list(), in.other()),
                    in -> in.seq().cut(in.other())),
            new Namesake(
                    "Lists.distinct",
                    in -> Lists.distinct(in.list()),
                    in -> in.seq().distinct()),
            new Namesake(
                    "Lists.distinctBy",
                    in -> Lists.distinctBy(in.list(), KEY),
                    in -> in.seq().distinctBy(KEY)),
            new Namesake(
                    "Lists.drop",
                    in -> Lists.drop(in.list(), in.n()),
                    in -> in.seq().drop(in.n())),
            new Namesake(
                    "Lists.dropLast",
                    in -> Lists.dropLast(in.list(), in.n()),
                    in -> in.seq().dropLast(in.n())),
            new Namesake(
                    "Lists.dropLastWhile",
                    in -> Lists.dropLastWhile(in.list(), EVEN),
                    in -> in.seq().dropLastWhile(EVEN)),
            new Namesake(
                    "Lists.dropWhile",
                    in -> Lists.dropWhile(in.list(), EVEN),
                    in -> in.seq().dropWhile(EVEN)),
            new Namesake(
                    "Lists.filter",
                    in -> Lists.filter(in.list(), EVEN),
                    in -> in.seq().filter(EVEN)),
            new Namesake(
                    "Lists.filterIndexed",
                    in -> Lists.filterIndexed(in.list(), (i, x) -> i > KEY.apply(x)),
                    in -> in.seq().filterIndexed((i, x) -> i > KEY.apply(x))),
            new Namesake(
                    "Lists.filterIsInstance",
                    in -> Lists.filterIsInstance(in.list(), Number.class),
                    in -> in.seq().filterIsInstance(Number.class)),
            new Namesake(
                    "Lists.filterMap",
                    in -> Lists.filterMap(in.list(), Option::ofNullable),
                    in -> in.seq().filterMap(Option::ofNullable)),
            new Namesake(
                    "Lists.filterNotNull",
                    in -> Lists.filterNotNull(in.list()),
                    in -> in.seq().filterNotNull()),
            new Namesake(
                    "Lists.flatMap",
                    in -> Lists.flatMap(in.list(), x -> asList(x, x)),
                    in -> in.seq().flatMap(x -> asList(x, x))),
            new Namesake(
                    "Lists.flatMapIndexed",
                    in -> Lists.flatMapIndexed(in.list(), (i, x) -> asList(i, x)),
                    in -> in.seq().flatMapIndexed((i, x) -> asList(i, x))),
            new Namesake(
                    "Lists.fold",
                    in -> Lists.fold(in.list(), "", (text, x) -> text + x),
                    in -> in.seq().fold("", (text, x) -> text + x)),
            new Namesake(
                    "Lists.groupBy",
                    in -> Lists.groupBy(in.list(), KEY),
                    in -> in.seq().groupBy(KEY)),
            new Namesake(
                    "Lists.interleaveAll", in -> Lists.interleaveAll(in.both()), in -> Seq.interleaveAll(in.both())),
            new Namesake(
                    "Lists.map", in -> Lists.map(in.list(), KEY), in -> in.seq().map(KEY)),
            new Namesake(
                    "Lists.mapIndexed",
                    in -> Lists.mapIndexed(in.list(), Tuple2::of),
                    in -> in.seq().mapIndexed(Tuple2::of)),
            new Namesake(
                    "Lists.partition",
                    in -> Lists.partition(in.list(), EVEN),
                    in -> in.seq().partition(EVEN)),
            new Namesake(
                    "Lists.reduce",
                    in -> Lists.reduce(in.list(), MINUS),
                    in -> in.seq().reduce(MINUS)),
            new Namesake(
                    "Lists.removePrefix",
                    in -> Lists.removePrefix(in.list(), in.other()),
                    in -> in.seq().removePrefix(in.other())),
            new Namesake(
                    "Lists.removeSuffix",
                    in -> Lists.removeSuffix(in.list(), in.other()),
                    in -> in.seq().removeSuffix(in.other())),
            new Namesake("Lists.repeat", in -> Lists.repeat("a", in.n()), in -> Seq.repeat("a", in.n())),
            new Namesake(
                    "Lists.reversed",
                    in -> Lists.reversed(in.list()),
                    in -> in.seq().reversed()),
            new Namesake(
                    "Lists.samples",
                    in -> sorted(Lists.samples(in.list(), 9)) + " "
                            + Lists.samples(in.list(), in.n()).size(),
                    in -> sorted(in.seq().samples(9)) + " "
                            + in.seq().samples(in.n()).count()),
            new Namesake(
                    "Lists.shuffled",
                    in -> Lists.shuffled(in.list(), new Random(1)),
                    in -> in.seq().shuffled(new Random(1))),
            new Namesake(
                    "Lists.slice",
                    in -> Lists.slice(in.list(), in.n(), SLICE_END),
                    in -> in.seq().slice(in.n(), SLICE_END)),
            new Namesake(
                    "Lists.sorted",
                    in -> Lists.sorted(in.list()),
                    in -> in.seq().sorted()),
            new Namesake(
                    "Lists.sorted",
                    in -> Lists.sorted(in.list(), BY_KEY),
                    in -> in.seq().sorted(BY_KEY)),
            new Namesake(
                    "Lists.sortedBy",
                    in -> Lists.sortedBy(in.list(), KEY),
                    in -> in.seq().sortedBy(KEY)),
            new Namesake(
                    "Lists.splice",
                    in -> Lists.splice(in.list(), in.n(), in.other()),
                    in -> in.seq().splice(in.n(), in.other())),
            new Namesake(
                    "Lists.take",
                    in -> Lists.take(in.list(), in.n()),
                    in -> in.seq().take(in.n())),
            new Namesake(
                    "Lists.takeLast",
                    in -> Lists.takeLast(in.list(), in.n()),
                    in -> in.seq().takeLast(in.n())),
            new Namesake(
                    "Lists.takeWhile",
                    in -> Lists.takeWhile(in.list(), EVEN),
                    in -> in.seq().takeWhile(EVEN)),
            new Namesake(
                    "Lists.toMap",
                    in -> Lists.toMap(in.list(), KEY, x -> x),
                    in -> in.seq().toMap(KEY, x -> x)),
            new Namesake(
                    "Lists.toMap",
                    in -> Lists.toMap(in.list(), KEY, KEY, MINUS),
                    in -> in.seq().toMap(KEY, KEY, MINUS)),
            new Namesake(
                    "Lists.trimPrefix",
                    in -> Lists.trimPrefix(in.list(), in.other()),
                    in -> in.seq().trimPrefix(in.other())),
            new Namesake(
                    "Lists.trimSuffix",
                    in -> Lists.trimSuffix(in.list(), in.other()),
                    in -> in.seq().trimSuffix(in.other())),
            new Namesake(
                    "Lists.window",
                    in -> Lists.window(in.list(), in.n()),
                    in -> in.seq().window(in.n())),
            new Namesake(
                    "Lists.window",
                    in -> Lists.window(in.list(), 2, in.n()),
                    in -> in.seq().window(2, in.n())),
            new Namesake(
                    "Maps.chunk",
                    in -> Lists.map(Maps.chunk(in.map(), in.n()), Maps::values),
                    in -> in.seq().chunk(in.n())),
            new Namesake(
                    "Maps.filter",
                    in -> Maps.values(Maps.filter(in.map(), (i, x) -> EVEN.test(x))),
                    in -> in.seq().filter(EVEN)),
            new Namesake(
                    "Maps.toList",
                    in -> Maps.toList(in.map(), (i, x) -> x),
                    in -> in.seq().toList()),
            new Namesake(
                    "Numbers.max",
                    in -> Numbers.max(in.doubles()),
                    in -> Seq.from(in.doubles()).max()),
            new Namesake(
                    "Numbers.mean",
                    in -> Numbers.mean(in.list(), KEY::apply),
                    in -> in.seq().mean(KEY::apply)),
            new Namesake(
                    "Numbers.min",
                    in -> Numbers.min(in.doubles()),
                    in -> Seq.from(in.doubles()).min()),
            new Namesake(
                    "Numbers.productLong",
                    in -> Numbers.productLong(in.list(), KEY::apply),
                    in -> in.seq().productLong(KEY::apply)),
            new Namesake(
                    "Numbers.sumDouble",
                    in -> Numbers.sumDouble(in.doubles(), x -> x / 10),
                    in -> Seq.from(in.doubles()).sumDouble(x -> x / 10)),
            new Namesake(
                    "Numbers.sumLong",
                    in -> Numbers.sumLong(in.list(), KEY::apply),
                    in -> in.seq().sumLong(KEY::apply)),
            new Namesake(
                    "Parallel.forEach",
                    in -> in.visited(log -> Parallel.forEach(in.list(), 1, Runnable::run, log::add)),
                    in -> in.visited(log -> in.seq().forEach(log::add))),
            new Namesake(
                    "Parallel.groupBy",
                    in -> Parallel.groupBy(in.list(), 2, Runnable::run, KEY::apply),
                    in -> in.seq().groupBy(KEY)),
            new Namesake(
                    "Parallel.map",
                    in -> Parallel.map(in.list(), 2, Runnable::run, KEY::apply),
                    in -> in.seq().map(KEY)),
            new Namesake(
                    "Parallel.partition",
                    in -> Parallel.partition(in.list(), 2, Runnable::run, EVEN::test),
                    in -> in.seq().partition(EVEN)),
            new Namesake(
                    "Sets.difference",
                    in -> Sets.difference(in.list(), in.other()),
                    in -> in.seq().difference(in.other())),
            new Namesake(
                    "Sets.intersect",
                    in -> Sets.intersect(in.list(), in.other()),
                    in -> in.seq().intersect(in.other())),
            new Namesake(
                    "Sets.toSet", in -> Sets.toSet(in.list()), in -> in.seq().toSet()),
            new Namesake(
                    "Sets.union",
                    in -> Sets.union(in.list(), in.other()),
                    in -> in.seq().union(in.other())),
            new Namesake(
                    "Strings.chunk",
                    in -> Strings.chunk(in.text(), in.n()),
                    in -> Seq.codePoints(in.text())
                            .map(Character::toString)
                            .chunk(in.n())
                            .map(part -> String.join("", part))),
            new Namesake(
                    "Tuples.cartesianProduct",
                    in -> Tuples.cartesianProduct(in.list(), in.other()),
                    in -> in.seq().cartesianProduct(in.other())),
            new Namesake(
                    "Tuples.zip",
                    in -> Tuples.zip(in.list(), in.other()),
                    in -> in.seq().zip(in.other())),
            new Namesake(
                    "Tuples.zipLongest",
                    in -> Tuples.zipLongest(in.list(), in.other(), 8, 9),
                    in -> in.seq().zipLongest(in.other(), 8, 9)),
            new Namesake(
                    "Values.firstNonEmpty",
                    in -> Values.firstNonEmpty(in.list(), in.other()).orElse(List.of()),
                    in -> Seq.firstNonEmpty(in.both())));

    /** The arguments of one call, and the other shapes in which some functions take them. */
    record Input(List<Integer> list, List<Integer> other, int n) {
        Seq<Integer> seq() {
            return Seq.from(list);
        }

        List<List<Integer>> both() {
            return List.of(list, other);
        }

        Map<Long, Integer> map() {
            return seq().indexed().toMap();
        }

        List<Double> doubles() {
            return Lists.map(list, x -> x == null ? Double.NaN : x);
        }

        String text() {
            return seq().map(x -> x == null ? "😀" : x).joinToString("");
        }

        List<Integer> changed(Consumer<List<Integer>> change) {
            List<Integer> copy = new ArrayList<>(list);
            change.accept(copy);
            return copy;
        }

        List<Integer> visited(Consumer<List<Integer>> visit) {
            List<Integer> log = new ArrayList<>();
            visit.accept(log);
            return log;
        }
    }

    /** Returns what the two give for {@code input}, unless it is the same, in order too, or fails in the same way. */
    Option<String> differenceAt(Input input) {
        String inLo = describe(eager, input);
        String inSeq = describe(lazy, input);
        return inLo.equals(inSeq) ? Option.none() : Option.some(input + ": " + inLo + " in lo, " + inSeq + " in Seq");
    }

    private static String describe(Function<Input, Object> call, Input input) {
        return Result.of(() -> call.apply(input))
                .mapCatching(result -> result instanceof Pullable<?> lazy ? Lists.copy(lazy) : result)
                .fold(failure -> failure.getClass().getName(), String::valueOf);
    }

    private static List<Integer> sorted(Iterable<Integer> elements) {
        return Lists.sorted(elements, Comparator.nullsFirst(Comparator.<Integer>naturalOrder()));
    }

    @Override
    public String toString() {
        return name;
    }
}
