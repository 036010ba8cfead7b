package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Eithers;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Either;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EithersContractTest {
    private static final List<Case> CASES = List.of(
            Case.of("mux", in -> Eithers.mux(eithers(in), text -> text, n -> -n))
                    .gives("[a, b, b, -1, c, a]")
                    .drawing(1, 2, 3, 4, 5, 6),
            Case.terminal(
                            "demux",
                            in -> TerminalCases.joined(out -> Eithers.demux(eithers(in), out, n -> out.accept(-n))))
                    .gives("abb-1ca")
                    .onEmpty(""));

    private static Seq<Either<String, Integer>> eithers(Sources in) {
        return in.get().map(text -> text == null ? Either.right(1) : Either.left(text));
    }

    @TestFactory
    Stream<DynamicTest> methodsKeepTheContract() {
        return Contract.verify(CASES);
    }

    @Test
    void everyMethodIsEnrolled() {
        assertThat(Contract.unenrolled(Eithers.class, CASES)).isEmpty();
    }
}
