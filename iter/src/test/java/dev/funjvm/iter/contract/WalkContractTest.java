package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Walk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class WalkContractTest {
    /** The root and its first child each have three children; {@code a} becomes {@code .a} and then {@code .aa}. */
    private static Function<String, Iterable<String>> children(Sources in) {
        return node -> node.equals(".") || node.equals(".a") ? in.get().take(3).map(name -> node + name) : List.of();
    }

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> walksKeepTheContract() throws IOException {
        Files.createFile(Files.createDirectories(folder.resolve("a")).resolve("b"));
        // A walk holds the nodes that it has yet to visit or to leave, so its memory is not checked.
        return Contract.verifyRuns(cases());
    }

    @Test
    void everyMethodIsEnrolled() {
        assertThat(Contract.unenrolled(Walk.class, cases())).isEmpty();
    }

    private List<Case> cases() {
        return List.of(
                Case.of("directory", in -> Walk.directory(folder.resolve("a")).map(Path::getFileName))
                        .gives("[a, b]"),
                Case.of(
                                "directoryCatching",
                                in -> Walk.directoryCatching(folder.resolve("a"))
                                        .map(found -> found.map(Path::getFileName)))
                        .gives("[Ok(a), Ok(b)]"),
                Case.of("depthFirst", in -> Walk.depthFirst(".", children(in)))
                        .gives("[., .a, .aa, .ab, .ab, .b, .b]")
                        .onEmpty("[.]")
                        .drawing(0, 1, 2, 3, 4, 5, 6)
                        .inAll(6),
                Case.of("postOrder", in -> Walk.postOrder(".", children(in)))
                        .gives("[.aa, .ab, .ab, .a, .b, .b, .]")
                        .onEmpty("[.]")
                        .drawing(2, 3, 4, 4, 5, 6, 6)
                        .inAll(6),
                Case.of("breadthFirst", in -> Walk.breadthFirst(".", children(in)))
                        .gives("[., .a, .b, .b, .aa, .ab, .ab]")
                        .onEmpty("[.]")
                        .drawing(0, 1, 2, 3, 4, 5, 6)
                        .inAll(6));
    }
}
