package dev.funjvm.iter.contract;

import dev.funjvm.iter.Walk;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class WalkContractTest {
    /** The root and its first child each have three children; {@code a} becomes {@code .a} and then {@code .aa}. */
    private static Function<String, Iterable<String>> children(Sources in) {
        return node -> node.equals(".") || node.equals(".a") ? in.get().take(3).map(name -> node + name) : List.of();
    }

    @TestFactory
    Stream<DynamicTest> walksKeepTheContract() {
        return Contract.verify(List.of(
                Case.of("depthFirst", in -> Walk.depthFirst(".", children(in)))
                        .gives("[., .a, .aa, .ab, .ab, .b, .b]")
                        .drawing(0, 1, 2, 3, 4, 5, 6)
                        .inAll(6),
                Case.of("postOrder", in -> Walk.postOrder(".", children(in)))
                        .gives("[.aa, .ab, .ab, .a, .b, .b, .]")
                        .drawing(2, 3, 4, 4, 5, 6, 6)
                        .inAll(6),
                Case.of("breadthFirst", in -> Walk.breadthFirst(".", children(in)))
                        .gives("[., .a, .b, .b, .aa, .ab, .ab]")
                        .drawing(0, 1, 2, 3, 4, 5, 6)
                        .inAll(6)));
    }
}
