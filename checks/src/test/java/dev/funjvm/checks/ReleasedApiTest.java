package dev.funjvm.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the compiled libraries to the API dumps of the last release, which takes no history. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("released/api");
    private static final String SHELF = """
            interface dev.funjvm.Shelf<T> : Iterable<T>
                abstract T top()
                int size()
            """;

    static List<String> releasedLibraries() {
        return Seq.of(RELEASED.toFile().list())
                .map(file -> file.replace(".txt", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releasedLibraries")
    void nothingThatWasReleasedIsTakenBack(String name) throws IOException {
        Library library = Seq.from(Library.all())
                .find(candidate -> candidate.toString().equals(name))
                .orElseThrow(() -> new AssertionError("the library " + name + " is gone"));

        assertThat(Breaks.between(Files.readString(RELEASED.resolve(name + ".txt")), ApiDump.of(library)))
                .isEmpty();
    }

    @Test
    void addingAndDeprecatingAreNoBreaks() {
        String later =
                SHELF.replace("int size", "@Deprecated int size").replace("Iterable<T>", "Iterable<T>, Cloneable")
                        + "    boolean isEmpty()\n\nfinal class dev.funjvm.Box\n";

        assertThat(Breaks.between(SHELF, later)).isEmpty();
    }

    @Test
    void removingRetypingAndDemandingAre() {
        assertThat(Breaks.between(SHELF, SHELF.replace("Shelf", "Rack"))).containsExactly("dev.funjvm.Shelf is gone");
        assertThat(Breaks.between(SHELF, SHELF.replace("int size", "long size")))
                .containsExactly("dev.funjvm.Shelf has lost int size()");
        assertThat(Breaks.between(SHELF, SHELF.replace(" : Iterable<T>", "")))
                .containsExactly("dev.funjvm.Shelf has become interface dev.funjvm.Shelf<T>");
        assertThat(Breaks.between(SHELF, SHELF + "    abstract T bottom()\n"))
                .containsExactly("dev.funjvm.Shelf makes its implementers add abstract T bottom()");
    }
}
