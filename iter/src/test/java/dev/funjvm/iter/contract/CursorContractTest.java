package dev.funjvm.iter.contract;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CursorContractTest {
    @TestFactory
    Stream<DynamicTest> theRestOfACursorKeepsTheContract() {
        return Contract.verify(List.of(Case.of("rest", in -> in.get().pull().rest())
                .gives("[a, b, b, null, c, a]")
                .drawing(1, 2, 3, 4, 5, 6)
                .which(Case.Trait.ONE_SHOT, Case.Trait.HIDES_SOURCE)));
    }
}
