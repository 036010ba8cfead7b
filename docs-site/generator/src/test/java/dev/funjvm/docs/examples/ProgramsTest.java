package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramsTest {
    private final Programs programs = new Programs(List.of());

    private static Example example(String code) {
        return new Example("page", "", "here", code);
    }

    @Test
    void turnsEveryKindOfCheckIntoAStatement() throws IOException {
        Example example = example("""
                List<Integer> list = List.of(1); // => [1]
                list.size() + 1; // => 2
                list.clear(); // => throws UnsupportedOperationException""");

        assertThat(programs.source(example))
                .containsSubsequence(
                        "import java.util.List;", "show(list);", "show(list.size() + 1);", "try {", "list.clear();");
        assertThat(programs.compileErrors(List.of(example, example))).isEmpty();
    }

    @Test
    void printsTheBareExpressionsOfWhatIsCopied() throws IOException {
        Example example = example("""
                int size = List.of(1).size(); // => 1
                size; // => 1
                size; // => 1
                List.<String>of("(")
                        .size(); // => 1
                new ArrayList<List<String>>().isEmpty(); // => true
                "a".length() < "bc".length(); // => true
                "a,b".split(",")[0]; // => "a"
                (long) "a".length(); // => 1""");

        assertThat(programs.pasteable(example)).isEqualTo("""
                int size = List.of(1).size(); // => 1
                System.out.println(size); // => 1
                System.out.println(size); // => 1
                List.<String>of("(")
                        .size(); // => 1
                new ArrayList<List<String>>().isEmpty(); // => true
                System.out.println("a".length() < "bc".length()); // => true
                System.out.println("a,b".split(",")[0]); // => "a"
                System.out.println((long) "a".length()); // => 1""");
        assertThat(programs.compileErrors(List.of(example))).isEmpty();
    }

    @Test
    void namesTheExampleThatDoesNotCompile() throws IOException {
        assertThat(programs.compileErrors(List.of(example("missing(); // => 1"))))
                .singleElement()
                .asString()
                .startsWith("here: ");
    }
}
