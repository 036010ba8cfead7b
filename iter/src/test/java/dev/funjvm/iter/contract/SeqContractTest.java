package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SeqContractTest {
    private static final List<Case> CASES = Stream.of(
                    SourceCases.all(),
                    CoreCases.all(),
                    TransformingCases.all(),
                    SlicingCases.all(),
                    GroupingCases.all(),
                    CombiningCases.all(),
                    LifecycleCases.all(),
                    TerminalCases.all())
            .flatMap(List::stream)
            .toList();

    @TestFactory
    Stream<DynamicTest> methodsKeepTheContract() {
        return Contract.verify(CASES);
    }

    @Test
    void everyMethodIsEnrolled() {
        assertThat(Contract.unenrolled(Seq.class, CASES)).isEmpty();
    }
}
