package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The sources' strings enter the lane as a = 1, b = 2, c = 3 and null = 0. */
class PrimitiveContractTest {
    private static int code(String element) {
        return element == null ? 0 : Math.floorMod(element.charAt(0) - 'a', 26) + 1;
    }

    static IntSeq ints(Sources in) {
        return in.get().mapToInt(PrimitiveContractTest::code);
    }

    static LongSeq longs(Sources in) {
        return in.get().mapToLong(PrimitiveContractTest::code);
    }

    static DoubleSeq doubles(Sources in) {
        return in.get().mapToDouble(PrimitiveContractTest::code);
    }

    private static Seq<Integer> whole(DoubleSeq seq) {
        return seq.mapToObj(n -> (int) n);
    }

    /** What each lane must give, by operator. */
    private static Case expect(String name, Function<Sources, Seq<?>> pipeline) {
        Case subject = Case.of(name, pipeline);
        return switch (name) {
            case "map" -> subject.gives("[2, 4, 4, 0, 6, 2]").drawing(1, 2, 3, 4, 5, 6);
            case "filter" -> subject.gives("[2, 2, 3]").drawing(2, 3, 5);
            case "flatMap" -> subject.gives("[1, 2, 1, 2]").drawing(2, 3, 5, 6).inAll(6);
            case "take" -> subject.gives("[1, 2]").drawing(1, 2).inAll(2);
            case "takeWhile" -> subject.gives("[1, 2, 2]").drawing(1, 2, 3).inAll(4);
            case "drop" -> subject.gives("[3, 1]").drawing(5, 6);
            case "zip" -> subject.gives("[-2, 1]").drawing(6, 8).inAll(9);
            case "scan" ->
                subject.gives("[10, 11, 13, 15, 15, 18, 19]").onEmpty("[10]").drawing(0, 1, 2, 3, 4, 5, 6);
            case "dropWhile" -> subject.gives("[0, 3, 1]").drawing(4, 5, 6);
            case "distinct" -> subject.gives("[1, 2, 0, 3]").drawing(1, 2, 4, 5);
            case "sorted" -> subject.gives("[0, 1, 1, 2, 2, 3]").drawing(6, 6, 6, 6, 6, 6);
            case "concat" -> subject.gives("[1, 2, 3, 1]").drawing(1, 2, 7, 8).inAll(8);
            default -> subject.gives("[1, 2, 2, 0, 3, 1]").drawing(1, 2, 3, 4, 5, 6);
        };
    }

    private static final List<Case> INTS = List.of(
            expect("map", in -> ints(in).map(n -> n * 2).boxed()),
            expect("filter", in -> ints(in).filter(n -> n > 1).boxed()),
            expect(
                    "flatMap",
                    in -> ints(in).take(2).flatMap(n -> ints(in).take(2)).boxed()),
            expect("take", in -> ints(in).take(2).boxed()),
            expect("takeWhile", in -> ints(in).takeWhile(n -> n > 0).boxed()),
            expect("drop", in -> ints(in).drop(4).boxed()),
            expect("zip", in -> ints(in).zip(ints(in).drop(4), (a, b) -> a - b).boxed()),
            expect("scan", in -> ints(in).scan(10, Integer::sum).boxed()),
            expect("peek", in -> ints(in).peek(n -> {}).boxed()),
            expect("dropWhile", in -> ints(in).dropWhile(n -> n > 0).boxed()),
            expect("distinct", in -> ints(in).distinct().boxed()),
            expect("sorted", in -> ints(in).sorted().boxed()),
            expect("concat", in -> ints(in).take(2).concat(ints(in).drop(4)).boxed()),
            expect("mapToLong", in -> ints(in).mapToLong(n -> n).boxed()),
            expect("mapToDouble", in -> whole(ints(in).mapToDouble(n -> n))),
            expect("mapToObj", in -> ints(in).mapToObj(String::valueOf)),
            expect("boxed", in -> ints(in).boxed()),
            expect("asLongSeq", in -> ints(in).asLongSeq().boxed()),
            expect("asDoubleSeq", in -> whole(ints(in).asDoubleSeq())));

    private static final List<Case> LONGS = List.of(
            expect("map", in -> longs(in).map(n -> n * 2).boxed()),
            expect("filter", in -> longs(in).filter(n -> n > 1).boxed()),
            expect(
                    "flatMap",
                    in -> longs(in).take(2).flatMap(n -> longs(in).take(2)).boxed()),
            expect("take", in -> longs(in).take(2).boxed()),
            expect("takeWhile", in -> longs(in).takeWhile(n -> n > 0).boxed()),
            expect("drop", in -> longs(in).drop(4).boxed()),
            expect(
                    "zip",
                    in -> longs(in).zip(longs(in).drop(4), (a, b) -> a - b).boxed()),
            expect("scan", in -> longs(in).scan(10, Long::sum).boxed()),
            expect("peek", in -> longs(in).peek(n -> {}).boxed()),
            expect("dropWhile", in -> longs(in).dropWhile(n -> n > 0).boxed()),
            expect("distinct", in -> longs(in).distinct().boxed()),
            expect("sorted", in -> longs(in).sorted().boxed()),
            expect("concat", in -> longs(in).take(2).concat(longs(in).drop(4)).boxed()),
            expect("mapToInt", in -> longs(in).mapToInt(n -> (int) n).boxed()),
            expect("mapToDouble", in -> whole(longs(in).mapToDouble(n -> n))),
            expect("mapToObj", in -> longs(in).mapToObj(String::valueOf)),
            expect("boxed", in -> longs(in).boxed()),
            expect("asDoubleSeq", in -> whole(longs(in).asDoubleSeq())));

    private static final List<Case> DOUBLES = List.of(
            expect("map", in -> whole(doubles(in).map(n -> n * 2))),
            expect("filter", in -> whole(doubles(in).filter(n -> n > 1))),
            expect(
                    "flatMap",
                    in -> whole(doubles(in).take(2).flatMap(n -> doubles(in).take(2)))),
            expect("take", in -> whole(doubles(in).take(2))),
            expect("takeWhile", in -> whole(doubles(in).takeWhile(n -> n > 0))),
            expect("drop", in -> whole(doubles(in).drop(4))),
            expect("zip", in -> whole(doubles(in).zip(doubles(in).drop(4), (a, b) -> a - b))),
            expect("scan", in -> whole(doubles(in).scan(10, Double::sum))),
            expect("peek", in -> whole(doubles(in).peek(n -> {}))),
            expect("dropWhile", in -> whole(doubles(in).dropWhile(n -> n > 0))),
            expect("distinct", in -> whole(doubles(in).distinct())),
            expect("sorted", in -> whole(doubles(in).sorted())),
            expect("concat", in -> whole(doubles(in).take(2).concat(doubles(in).drop(4)))),
            expect("mapToInt", in -> doubles(in).mapToInt(n -> (int) n).boxed()),
            expect("mapToLong", in -> doubles(in).mapToLong(n -> (long) n).boxed()),
            expect("mapToObj", in -> whole(doubles(in))),
            expect("boxed", in -> doubles(in).boxed().map(Double::intValue)));

    private static DynamicNode lane(Class<?> facade, List<Case> sources, List<Case> operators, List<Case> terminals) {
        List<Case> cases =
                Stream.of(sources, operators, terminals).flatMap(List::stream).toList();
        DynamicTest enrolment = dynamicTest(
                "every method is enrolled",
                () -> assertThat(Contract.unenrolled(facade, cases)).isEmpty());
        return dynamicContainer(
                facade.getSimpleName(), Stream.concat(Contract.verifyRuns(cases), Stream.of(enrolment)));
    }

    @TestFactory
    Stream<DynamicNode> methodsKeepTheContract() {
        return Stream.of(
                lane(IntSeq.class, PrimitiveSourceCases.ofInts(), INTS, PrimitiveTerminalCases.ofInts()),
                lane(LongSeq.class, PrimitiveSourceCases.ofLongs(), LONGS, PrimitiveTerminalCases.ofLongs()),
                lane(DoubleSeq.class, PrimitiveSourceCases.ofDoubles(), DOUBLES, PrimitiveTerminalCases.ofDoubles()));
    }
}
