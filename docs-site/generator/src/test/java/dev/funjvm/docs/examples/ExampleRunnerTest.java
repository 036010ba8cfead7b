package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleRunnerTest {
    @TempDir
    Path scratch;

    private List<String> check(String code) throws IOException {
        return ExampleRunner.check(
                List.of(new Example("java.lang.String", "length", "here", code)), List.of(), scratch);
    }

    @Test
    void acceptsValuesDeclarationsFailuresAndLongStatements() throws IOException {
        assertThat(check("""
                int size = "a)".length(); // => 2
                Stream.of("x")
                        .map(s -> {
                            return s + '"';
                        })
                        .toList(); // => [x"]
                new int[] {size}; // => [2]
                "a".repeat(2); // => "aa"
                "a".charAt(1); // => throws StringIndexOutOfBoundsException
                """)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "ab".length(); // => 3                       | expected 3 but got 2
            "ab".length(); // => "2"                     | expected "2" but got 2
            "ab".length();                               | checks nothing
            "length()".isEmpty(); // => false            | does not call length
            "ab".length(1); // => 2                      | does not compile
            "ab".length(); // => throws Error            | nothing was thrown
            "ab".length() / 0; // => 2                   | threw java.lang.ArithmeticException
            "ab".length() // => 2                        | must follow a statement's semicolon
            """)
    void reportsAFaultyExample(String code, String problem) throws IOException {
        assertThat(check(code)).singleElement().asString().startsWith("here: ").contains(problem);
    }

    @Test
    void reportsACheckThatNeverRuns() throws IOException {
        assertThat(check("if (false) {\n\"a\".length(); // => 5\n}"))
                .containsExactly("here: a check was never reached");
    }

    @Test
    void reportsAPublicMethodWithoutAnExample() throws IOException {
        Path sources = Files.createDirectories(scratch.resolve("module/src/main/java/shop"));
        Files.writeString(sources.resolve("Till.java"), """
                package shop;
                public record Till(int cash) {
                    public void open() {}
                    void lock() {}
                    public String toString() { return ""; }
                }
                """);

        assertThat(ExampleRunner.checkApi(ApiReader.read(scratch.resolve("module")), scratch))
                .containsExactly("Till.open has no example");
    }
}
