package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.iter.contract.Case.Trait;
import dev.funjvm.mo.Tuple2;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class Seq2ContractTest {
    private static final String PAIRS = "[(a, a!), (b, b!), (b, b!), (null, null!), (c, c!), (a, a!)]";

    private static final List<Case> SEQUENCES = List.of(
            oneToOne("toSeq", Seq2::toSeq).gives(PAIRS),
            oneToOne("keys", Seq2::keys).gives("[a, b, b, null, c, a]"),
            oneToOne("values", Seq2::values).gives("[a!, b!, b!, null!, c!, a!]"),
            oneToOne("swap", pairs -> pairs.swap().values()).gives("[a, b, b, null, c, a]"),
            oneToOne("map", pairs -> pairs.map((key, value) -> value + key))
                    .gives("[a!a, b!b, b!b, null!null, c!c, a!a]"),
            oneToOne("mapKeys", pairs -> pairs.mapKeys("b"::equals))
                    .gives("[(false, a!), (true, b!), (true, b!), (false, null!), (false, c!), (false, a!)]"),
            oneToOne("mapValues", pairs -> pairs.mapValues(String::length))
                    .gives("[(a, 2), (b, 2), (b, 2), (null, 5), (c, 2), (a, 2)]"),
            oneToOne("mapEntries", pairs -> pairs.mapEntries((key, value) -> Tuple2.of(value.length(), key)))
                    .gives("[(2, a), (2, b), (2, b), (5, null), (2, c), (2, a)]"),
            oneToOne("peek", pairs -> pairs.peek((key, value) -> {})).gives(PAIRS),
            oneToOne("produce", pairs -> Seq2.<String, String>produce(out -> pairs.forEachWhile(out::emit)))
                    .gives(PAIRS)
                    .which(Trait.CONCURRENT, Trait.HIDES_SOURCE),
            oneToOne("memoize", Seq2::memoize)
                    .gives(PAIRS)
                    .which(Trait.MEMOIZES, Trait.HIDES_SOURCE, Trait.HOLDS_ELEMENTS),
            of("flatMap", pairs -> pairs.take(2).flatMap((key, value) -> Seq.of(key, value)))
                    .gives("[a, a!, b, b!]")
                    .drawing(1, 1, 2, 2)
                    .inAll(2),
            of("concat", pairs -> pairs.take(1).concat(pairs.take(2)))
                    .gives("[(a, a!), (a, a!), (b, b!)]")
                    .drawing(1, 2, 3)
                    .inAll(3),
            of(
                            "sortedByKey",
                            pairs -> pairs.sortedByKey(Comparator.nullsFirst(Comparator.naturalOrder()))
                                    .keys())
                    .gives("[null, a, a, b, b, c]")
                    .drawing(6, 6, 6, 6, 6, 6)
                    .which(Trait.HOLDS_ELEMENTS),
            of(
                            "sortedByValue",
                            pairs -> pairs.sortedByValue(Comparator.comparing(String::length))
                                    .keys())
                    .gives("[a, b, b, c, a, null]")
                    .drawing(6, 6, 6, 6, 6, 6)
                    .which(Trait.HOLDS_ELEMENTS),
            of("filter", pairs -> pairs.filter((key, value) -> key == null || value.equals("c!")))
                    .gives("[(null, null!), (c, c!)]")
                    .drawing(4, 5),
            of("filterKeys", pairs -> pairs.filterKeys("a"::equals))
                    .gives("[(a, a!), (a, a!)]")
                    .drawing(1, 6),
            of("filterValues", pairs -> pairs.filterValues("c!"::equals))
                    .gives("[(c, c!)]")
                    .drawing(5),
            of("take", pairs -> pairs.take(2))
                    .gives("[(a, a!), (b, b!)]")
                    .drawing(1, 2)
                    .inAll(2),
            oneToOne("take more than there is", pairs -> pairs.take(1000)).gives(PAIRS),
            of("flatMap of all", pairs -> pairs.flatMap((key, value) -> Seq.of(key)))
                    .gives("[a, b, b, null, c, a]")
                    .drawing(1, 2, 3, 4, 5, 6),
            oneToOne("concat with nothing", pairs -> pairs.concat(Seq2.empty())).gives(PAIRS),
            of("takeWhile", pairs -> pairs.takeWhile((key, value) -> !"b".equals(key)))
                    .gives("[(a, a!)]")
                    .drawing(1)
                    .inAll(2),
            of("drop", pairs -> pairs.drop(4)).gives("[(c, c!), (a, a!)]").drawing(5, 6),
            of("dropWhile", pairs -> pairs.dropWhile((key, value) -> !value.equals("c!")))
                    .gives("[(c, c!), (a, a!)]")
                    .drawing(5, 6),
            of("distinctByKey", Seq2::distinctByKey)
                    .gives("[(a, a!), (b, b!), (null, null!), (c, c!)]")
                    .drawing(1, 2, 4, 5)
                    .which(Trait.HOLDS_ELEMENTS),
            oneToOne("from", pairs -> Seq2.from(pairs.toSeq())).gives(PAIRS),
            Case.of("from a map", in -> Seq2.from(Map.of("a", 1)).toSeq()).gives("[(a, 1)]"),
            Case.of("of", in -> Seq2.of("a", 1, "a", null).toSeq()).gives("[(a, 1), (a, null)]"),
            Case.of("empty", in -> Seq2.empty().toSeq()).gives("[]"));

    private static final List<Case> CASES =
            Stream.concat(SEQUENCES.stream(), PairTerminalCases.all().stream()).toList();

    private static Case of(String name, Function<Seq2<String, String>, Iterable<?>> pipeline) {
        return Case.of(name, in -> Seq.from(pipeline.apply(Seq2.from(in.get().map(key -> Tuple2.of(key, key + "!"))))));
    }

    private static Case oneToOne(String name, Function<Seq2<String, String>, Iterable<?>> pipeline) {
        return of(name, pipeline).drawing(1, 2, 3, 4, 5, 6);
    }

    @TestFactory
    Stream<DynamicTest> methodsKeepTheContract() {
        return Contract.verify(CASES);
    }

    @Test
    void everyMethodIsEnrolled() {
        assertThat(Contract.unenrolled(Seq2.class, CASES)).isEmpty();
    }
}
