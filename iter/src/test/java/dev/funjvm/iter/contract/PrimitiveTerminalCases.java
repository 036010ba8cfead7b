package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.CONCURRENT;
import static dev.funjvm.iter.contract.PrimitiveContractTest.doubles;
import static dev.funjvm.iter.contract.PrimitiveContractTest.ints;
import static dev.funjvm.iter.contract.PrimitiveContractTest.longs;
import static dev.funjvm.iter.contract.TerminalCases.joined;

import dev.funjvm.iter.DoubleCursor;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntCursor;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongCursor;
import dev.funjvm.iter.LongSeq;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The terminals of the primitive sequences, on 1, 2, 2, 0, 3, 1. */
final class PrimitiveTerminalCases {
    private PrimitiveTerminalCases() {}

    static List<Case> ofInts() {
        return List.of(
                expect("fold", in -> ints(in).fold(10, (a, b) -> a - b)),
                expect("reduce", in -> ints(in).reduce((a, b) -> a - b)),
                expect("sum", in -> ints(in).sum()),
                expect("count", in -> ints(in).count()),
                expect("min", in -> ints(in).min()),
                expect("max", in -> ints(in).max()),
                expect("mean", in -> ints(in).mean()),
                expect("statistics", in -> ints(in).statistics().getSum()),
                expect("first", in -> ints(in).first()),
                expect("any", in -> ints(in).any(n -> n == 0)),
                expect("all", in -> ints(in).all(n -> n > 0)),
                expect("none", in -> ints(in).none(n -> n == 0)),
                expect("toList", in -> ints(in).toList()),
                expect("toArray", in -> Arrays.toString(ints(in).toArray())),
                expect("forEach", in -> joined(out -> ints(in).forEach(out::accept))),
                expect("toStream", in -> joined(out -> ints(in).toStream().forEach(out::accept))),
                expect("parallel", in -> ints(in).parallel(IntSeq::count, Long::sum)),
                expect("pull", in -> {
                    try (IntCursor cursor = ints(in).pull()) {
                        return cursor.hasNext() ? cursor.nextInt() : -1;
                    }
                }));
    }

    static List<Case> ofLongs() {
        return List.of(
                expect("fold", in -> longs(in).fold(10, (a, b) -> a - b)),
                expect("reduce", in -> longs(in).reduce((a, b) -> a - b)),
                expect("sum", in -> longs(in).sum()),
                expect("count", in -> longs(in).count()),
                expect("min", in -> longs(in).min()),
                expect("max", in -> longs(in).max()),
                expect("mean", in -> longs(in).mean()),
                expect("statistics", in -> longs(in).statistics().getSum()),
                expect("first", in -> longs(in).first()),
                expect("any", in -> longs(in).any(n -> n == 0)),
                expect("all", in -> longs(in).all(n -> n > 0)),
                expect("none", in -> longs(in).none(n -> n == 0)),
                expect("toList", in -> longs(in).toList()),
                expect("toArray", in -> Arrays.toString(longs(in).toArray())),
                expect("forEach", in -> joined(out -> longs(in).forEach(out::accept))),
                expect("toStream", in -> joined(out -> longs(in).toStream().forEach(out::accept))),
                expect("parallel", in -> longs(in).parallel(LongSeq::count, Long::sum)),
                expect("pull", in -> {
                    try (LongCursor cursor = longs(in).pull()) {
                        return cursor.hasNext() ? cursor.nextLong() : -1;
                    }
                }));
    }

    static List<Case> ofDoubles() {
        return List.of(
                expect("fold", in -> doubles(in).fold(10, (a, b) -> a - b)),
                expect("reduce", in -> doubles(in).reduce((a, b) -> a - b)),
                expect("sum", in -> doubles(in).sum()),
                expect("count", in -> doubles(in).count()),
                expect("min", in -> doubles(in).min()),
                expect("max", in -> doubles(in).max()),
                expect("mean", in -> doubles(in).mean()),
                expect("statistics", in -> doubles(in).statistics().getSum()),
                expect("first", in -> doubles(in).first()),
                expect("any", in -> doubles(in).any(n -> n == 0)),
                expect("all", in -> doubles(in).all(n -> n > 0)),
                expect("none", in -> doubles(in).none(n -> n == 0)),
                expect("toList", in -> doubles(in).toList()),
                expect("toArray", in -> Arrays.toString(doubles(in).toArray())),
                expect("forEach", in -> joined(out -> doubles(in).forEach(out::accept))),
                expect("toStream", in -> joined(out -> doubles(in).toStream().forEach(out::accept))),
                expect("parallel", in -> doubles(in).parallel(DoubleSeq::count, Long::sum)),
                expect("pull", in -> {
                    try (DoubleCursor cursor = doubles(in).pull()) {
                        return cursor.hasNext() ? cursor.nextDouble() : -1;
                    }
                }));
    }

    /** What each lane must give, by terminal; a whole {@code double} counts without its fraction. */
    private static Case expect(String name, Function<Sources, ?> call) {
        Case subject = Case.terminal(name, in -> call.apply(in).toString().replace(".0", ""));
        return switch (name) {
            case "fold" -> subject.gives("1").onEmpty("10");
            case "reduce" -> subject.gives("Some(-7)");
            case "sum", "statistics" -> subject.gives("9").onEmpty("0");
            case "count" -> subject.gives("6").onEmpty("0");
            case "parallel" -> subject.gives("6").onEmpty("0").which(CONCURRENT);
            case "min" -> subject.gives("Some(0)");
            case "max" -> subject.gives("Some(3)");
            case "mean" -> subject.gives("Some(1.5)");
            case "first" -> subject.gives("Some(1)").drawing(1);
            case "pull" -> subject.gives("1").drawing(1).onEmpty("-1");
            case "any" -> subject.gives("true").drawing(4).onEmpty("false");
            case "all", "none" -> subject.gives("false").drawing(4).onEmpty("true");
            case "toList", "toArray" -> subject.gives("[1, 2, 2, 0, 3, 1]").onEmpty("[]");
            default -> subject.gives("122031").onEmpty("");
        };
    }
}
