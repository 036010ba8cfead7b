package dev.funjvm.checks.stored;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.Sets;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import dev.funjvm.mo.Either5;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.Validation;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import tools.jackson.core.type.TypeReference;

/**
 * A value as an application stores it: in a property of a declared type. Stored files refer to these by name, so add
 * to them, and change none.
 *
 * @param type that of a {@link Box} around the value
 */
record Sample(String name, Object value, Type type) {
    record Box<T>(T content) {}

    record Point(int x, Option<String> label) implements Serializable {}

    private static final Point POINT = new Point(1, Option.some("é \"😀\""));
    private static final List<String> WORDS = Arrays.asList("pear", null, "fig", "apple");

    static List<Sample> all() {
        return Seq.of(absenceAndFailure(), eithers(), wideEithers(), tuples(), collections(), sequences())
                .flatMap(samples -> samples)
                .toList();
    }

    private static List<Sample> absenceAndFailure() {
        return List.of(
                of("some", Option.some(POINT), new TypeReference<Box<Option<Point>>>() {}),
                of("none", Option.none(), new TypeReference<Box<Option<Point>>>() {}),
                of("ok", Result.ok(POINT), new TypeReference<Box<Result<Point>>>() {}),
                of("ok of null", Result.ok(null), new TypeReference<Box<Result<Point>>>() {}),
                of("ok of none", Result.ok(Option.none()), new TypeReference<Box<Result<Option<Long>>>>() {}),
                of("ok of unit", Result.ok(Unit.INSTANCE), new TypeReference<Box<Result<Unit>>>() {}),
                of("err", err(new IOException("disk full")), new TypeReference<Box<Result<Point>>>() {}),
                of(
                        "err of unchecked",
                        err(Unchecked.wrap(withoutTrace(new SQLException("no table")))),
                        new TypeReference<Box<Result<Point>>>() {}),
                of("unit", Unit.INSTANCE, new TypeReference<Box<Unit>>() {}));
    }

    private static List<Sample> eithers() {
        var plain = new TypeReference<Box<Either<String, Point>>>() {};
        var flags = new TypeReference<Box<Either<Boolean, Boolean>>>() {};
        var nested = new TypeReference<Box<Either<Option<Long>, Either<String, BigDecimal>>>>() {};
        return List.of(
                of("left", Either.left("x"), plain),
                of("right", Either.right(POINT), plain),
                of("left of false", Either.left(false), flags),
                of("right of true", Either.right(true), flags),
                of("left of none", Either.left(Option.none()), nested),
                of("right of right", Either.right(Either.right(new BigDecimal("0.10000000000000000000010"))), nested),
                of("declared left", new Either.Left<>("x"), new TypeReference<Box<Either.Left<String, Point>>>() {}));
    }

    private static List<Sample> wideEithers() {
        var three = new TypeReference<Box<Either3<String, Long, Point>>>() {};
        var four = new TypeReference<Box<Either4<String, Long, Point, Boolean>>>() {};
        var five = new TypeReference<Box<Either5<String, Long, Point, Boolean, Double>>>() {};
        return List.of(
                of("first of 3", Either3.first("a"), three),
                of("second of 3", Either3.second(2L), three),
                of("third of 3", Either3.third(POINT), three),
                of("first of 4", Either4.first("a"), four),
                of("second of 4", Either4.second(2L), four),
                of("third of 4", Either4.third(POINT), four),
                of("fourth of 4", Either4.fourth(false), four),
                of("first of 5", Either5.first("a"), five),
                of("second of 5", Either5.second(2L), five),
                of("third of 5", Either5.third(POINT), five),
                of("fourth of 5", Either5.fourth(true), five),
                of("fifth of 5", Either5.fifth(0.5), five));
    }

    private static List<Sample> tuples() {
        return List.of(
                of("tuple of 2", Tuple2.of("a", null), new TypeReference<Box<Tuple2<String, Long>>>() {}),
                of("tuple of 3", Tuple3.of("a", 2L, POINT), new TypeReference<Box<Tuple3<String, Long, Point>>>() {}),
                of(
                        "tuple of 4",
                        Tuple4.of("a", 2L, POINT, Option.none()),
                        new TypeReference<Box<Tuple4<String, Long, Point, Option<Long>>>>() {}),
                of(
                        "tuple of 5",
                        Tuple5.of("a", 2L, POINT, true, 0.5),
                        new TypeReference<Box<Tuple5<String, Long, Point, Boolean, Double>>>() {}));
    }

    private static List<Sample> collections() {
        var list = new TypeReference<Box<List<String>>>() {};
        var lists = new TypeReference<Box<List<List<String>>>>() {};
        var set = new TypeReference<Box<Set<String>>>() {};
        var map = new TypeReference<Box<Map<String, Integer>>>() {};
        var groups = new TypeReference<Box<Map<Integer, List<String>>>>() {};
        Seq<String> words = Seq.from(WORDS);
        Seq<String> names = words.filterNotNull();
        return List.of(
                of("Seq.toList", words.toList(), list),
                of("Seq.toList of nothing", words.take(0).toList(), list),
                of("Seq.chunk", words.chunk(3).toList(), lists),
                of("Seq.window", words.window(3).toList(), lists),
                of("Seq.toSet", words.toSet(), set),
                of("Seq.toMap", names.toMap(name -> name, String::length), map),
                of(
                        "Seq.toSortedMap",
                        names.toSortedMap(name -> name, String::length),
                        new TypeReference<Box<NavigableMap<String, Integer>>>() {}),
                of("Seq.groupBy", names.groupBy(String::length), groups),
                of(
                        "Seq.partition",
                        names.partition(name -> false),
                        new TypeReference<Box<Tuple2<List<String>, List<String>>>>() {}),
                of("Seq2.toList", words.indexed().toList(), new TypeReference<Box<List<Tuple2<Long, String>>>>() {}),
                of("Lists.map", Lists.map(WORDS, word -> word), list),
                of("Lists.repeat", Lists.repeat("ho", 3), list),
                of("Lists.chunk", Lists.chunk(WORDS, 3), lists),
                of("Lists.groupBy", Lists.groupBy(names, String::length), groups),
                of("Sets.toSet", Sets.toSet(WORDS), set),
                of("Maps.mapValues", Maps.mapValues(Map.of("a", "pear"), String::length), map),
                of(
                        "Result.traverse",
                        Result.traverse(WORDS, Result::ok),
                        new TypeReference<Box<Result<List<String>>>>() {}),
                of(
                        "Validation.traverse",
                        Validation.traverse(names, Either::left),
                        new TypeReference<Box<Either<List<String>, List<String>>>>() {}));
    }

    /** Only JSON stores these. */
    private static List<Sample> sequences() {
        return List.of(
                of("Seq", Seq.from(WORDS), new TypeReference<Box<Seq<String>>>() {}),
                of("Seq of nothing", Seq.<String>empty(), new TypeReference<Box<Seq<String>>>() {}),
                of("Seq of records", Seq.of(POINT, POINT), new TypeReference<Box<Seq<Point>>>() {}),
                of(
                        "Seq of options",
                        Seq.of(Option.some(2L), Option.<Long>none()),
                        new TypeReference<Box<Seq<Option<Long>>>>() {}),
                of(
                        "Seq of eithers",
                        Seq.of(Either.<String, Long>left("x"), Either.<String, Long>right(2L)),
                        new TypeReference<Box<Seq<Either<String, Long>>>>() {}),
                of("Seq2", Seq.from(WORDS).indexed(), new TypeReference<Box<Seq2<Long, String>>>() {}),
                of("IntSeq", IntSeq.of(Integer.MIN_VALUE, 0), new TypeReference<Box<IntSeq>>() {}),
                of("LongSeq", LongSeq.of(Long.MAX_VALUE, 1), new TypeReference<Box<LongSeq>>() {}),
                of("DoubleSeq", DoubleSeq.of(0.1, -0.0, Double.NaN), new TypeReference<Box<DoubleSeq>>() {}));
    }

    private static <T> Sample of(String name, T value, TypeReference<Box<T>> type) {
        return new Sample(name, value, type.getType());
    }

    private static Result<Point> err(Exception exception) {
        return Result.err(withoutTrace(exception));
    }

    private static Exception withoutTrace(Exception exception) {
        exception.setStackTrace(new StackTraceElement[0]);
        return exception;
    }
}
