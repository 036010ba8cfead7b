package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HIDES_SOURCE;
import static dev.funjvm.iter.contract.Case.Trait.ONE_SHOT;
import static dev.funjvm.iter.contract.PrimitiveContractTest.doubles;
import static dev.funjvm.iter.contract.PrimitiveContractTest.ints;
import static dev.funjvm.iter.contract.PrimitiveContractTest.longs;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.function.Function;

/** The static factories of the primitive sequences. */
final class PrimitiveSourceCases {
    private PrimitiveSourceCases() {}

    static List<Case> ofInts() {
        return List.of(
                odd("of", in -> IntSeq.of(1, 3, 5).boxed()),
                odd("from", in -> IntSeq.from(new int[] {1, 3, 5}).boxed()),
                odd("range", in -> IntSeq.range(1, 7, 2).boxed()),
                odd("rangeClosed", in -> IntSeq.rangeClosed(1, 5, 2).boxed()),
                odd("counter", in -> IntSeq.counter(1, 2).take(3).boxed()),
                iterating(in -> IntSeq.iterate(1, n -> in.drawn(n + 2)).take(3).boxed()),
                streaming(in -> IntSeq.fromStream(ints(in).toStream()).boxed()));
    }

    static List<Case> ofLongs() {
        return List.of(
                odd("of", in -> LongSeq.of(1, 3, 5).boxed()),
                odd("from", in -> LongSeq.from(new long[] {1, 3, 5}).boxed()),
                odd("range", in -> LongSeq.range(1, 7, 2).boxed()),
                odd("rangeClosed", in -> LongSeq.rangeClosed(1, 5, 2).boxed()),
                odd("counter", in -> LongSeq.counter(1, 2).take(3).boxed()),
                iterating(in -> LongSeq.iterate(1, n -> in.drawn(n + 2)).take(3).boxed()),
                streaming(in -> LongSeq.fromStream(longs(in).toStream()).boxed()));
    }

    static List<Case> ofDoubles() {
        return List.of(
                odd("of", in -> DoubleSeq.of(1, 3, 5).boxed()),
                odd("from", in -> DoubleSeq.from(new double[] {1, 3, 5}).boxed()),
                odd("range", in -> DoubleSeq.range(1, 7, 2).boxed()),
                iterating(
                        in -> DoubleSeq.iterate(1, n -> in.drawn(n + 2)).take(3).boxed()),
                streaming(in -> DoubleSeq.fromStream(doubles(in).toStream()).boxed()));
    }

    private static Case odd(String name, Function<Sources, Seq<? extends Number>> pipeline) {
        return Case.of(name, in -> pipeline.apply(in).map(Number::intValue)).gives("[1, 3, 5]");
    }

    private static Case iterating(Function<Sources, Seq<? extends Number>> pipeline) {
        return odd("iterate", pipeline).drawing(0, 1, 2).inAll(2);
    }

    private static Case streaming(Function<Sources, Seq<? extends Number>> pipeline) {
        return odd("fromStream", pipeline)
                .gives("[1, 2, 2, 0, 3, 1]")
                .drawing(1, 2, 3, 4, 5, 6)
                .which(ONE_SHOT, HIDES_SOURCE);
    }
}
