package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Results;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ResultsContractTest {
    private static final List<Case> CASES = List.of(
            Case.of("values", in -> Results.values(results(in)))
                    .gives("[a, b, b, c, a]")
                    .drawing(1, 2, 3, 5, 6),
            Case.of(
                            "errors",
                            in -> Results.errors(results(in))
                                    .map(e -> e.getClass().getSimpleName()))
                    .gives("[NullPointerException]")
                    .drawing(4),
            Case.terminal("partition", in -> Results.partition(results(in)).mapSecond(List::size))
                    .gives("([a, b, b, c, a], 1)")
                    .onEmpty("([], 0)")
                    .which(HOLDS_ELEMENTS),
            Case.terminal("sequenceAll", in -> Results.sequenceAll(results(in)).toOption())
                    .gives("None")
                    .onEmpty("Some([])")
                    .which(HOLDS_ELEMENTS));

    private static Seq<Result<String>> results(Sources in) {
        return in.get().mapCatching(String::strip);
    }

    @TestFactory
    Stream<DynamicTest> methodsKeepTheContract() {
        return Contract.verify(CASES);
    }

    @Test
    void everyMethodIsEnrolled() {
        assertThat(Contract.unenrolled(Results.class, CASES)).isEmpty();
    }
}
