package dev.funjvm.play.run;

import static dev.funjvm.play.compile.Language.JAVA;
import static dev.funjvm.play.compile.Language.KOTLIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.funjvm.play.compile.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is pasted runs, and what is reported is what happened. */
@Tag("slow")
class HonestResultsTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    @AutoClose
    private static final Playground PLAYGROUND =
            new Playground(Path.of("../.."), new Limits(32, AMPLE, AMPLE, 256, 64));

    static List<Arguments> programs() {
        return List.of(
                arguments(JAVA, "class Main { public static void main(String[] args) { System.out.print(42); } }"),
                arguments(JAVA, """
                        package com.example;
                        import java.util.List;
                        record Result(int n) {}
                        public final class Example {
                            public static void main(String... args) { System.out.print(new Result(42).n()); }
                        }"""),
                arguments(JAVA, "int n = 42;\nvoid main() { System.out.print(n); }"),
                arguments(JAVA, "public static void main(String[] args) throws Exception { System.out.print(42); }"),
                arguments(JAVA, """
                        String brace = "🙂 } void main() {";
                        System.out.print(Seq.of(new Box(20)).map(this::twice).first().orElseThrow() + EXTRA[0]);
                        private int twice(Box box) { return same(box.n()) * 2; }
                        static <T> T same(T value) { return value; }
                        static final int[] EXTRA = {2};
                        record Box(int n) {}"""),
                arguments(JAVA, """
                        int n = 42;
                        class Local { int get() { return n; } }
                        if (n < 0) {} else if (n > 0) { System.out.print(new Local().get()); }"""),
                arguments(JAVA, """
                        import java.util.List; import java.text.NumberFormat;
                        class Main { public static void main(String[] args) { System.out.print(answer()); } }
                        static String answer() { return NumberFormat.getInstance().format(42); }"""),
                arguments(JAVA, "System.out.print(42);\nthrow new IOException(); // => throws IOException"),
                arguments(KOTLIN, "object Main {\n    @JvmStatic fun main(args: Array<String>) = print(42)\n}"),
                arguments(KOTLIN, "fun main() = print(42)\nmain()"),
                arguments(KOTLIN, "package example\ndata class Task(val n: Int)\nfun main() { print(Task(42).n) }"),
                arguments(KOTLIN, "val n = 21\nprivate fun twice() = n * 2\nprint(twice())"),
                arguments(KOTLIN, "print(answer(Size.BIG))\nenum class Size { BIG }\nfun answer(size: Size) = 42"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aPastedProgramRuns(Language language, String code) throws Exception {
        Outcome outcome = PLAYGROUND.run(language, code);

        assertThat(outcome.problem() + outcome.output()).as("%s", outcome).isEqualTo("42");
    }

    static List<Arguments> failures() {
        String threw = "Line 2 threw an exception.";
        String unmet = "The check on line 2 does not hold.";
        return List.of(
                arguments(JAVA, "1;\nSeq.of(\"1\", \"x\").mapConcurrent(8, Integer::parseInt).toList();\n3;", threw),
                arguments(JAVA, "var n = Result.of(() -> Integer.parseInt(\"x\"));\nn.orElseThrow();\n3;", threw),
                arguments(JAVA, "1;\nfor (int n : Seq.of(1, 0).map(d -> 1 / d)) {\n    n;\n}", threw),
                arguments(JAVA, "try (var in = new StringReader(\"\")) {\n1 / 0;\n} finally {\n3;\n}", threw),
                arguments(JAVA, "1;\nassert 1 > 2;\n3;", threw),
                arguments(JAVA, "1;\nInteger.parseInt(\"x\"); // => throws IllegalStateException\n3;", threw),
                arguments(JAVA, "1;\nInteger.parseInt(\"1\"); // => throws NumberFormatException\n3;", unmet),
                arguments(JAVA, "1;\nint n = 1; // => throws NumberFormatException\nn;", unmet),
                arguments(JAVA, "1;\nfor (int n : List.of(1)) { n; } // => throws NumberFormatException\n3;", unmet),
                arguments(
                        JAVA,
                        "var other = new Thread(() -> {\n    assert false;\n});\nother.start();\nother.join();",
                        "Line 2 threw an exception on another thread."),
                arguments(KOTLIN, "1\nval n = 1 // => throws NumberFormatException\nn", unmet),
                arguments(KOTLIN, "delay(1)\ncoroutineScope { launch { error(2) } }\n3", threw),
                arguments(KOTLIN, "val n = runCatching { \"x\".toInt() }\nn.getOrThrow()\n3", threw),
                arguments(KOTLIN, "fun main(): Unit = runBlocking {\n    assert(1 > 2)\n    delay(1)\n}", threw),
                arguments(KOTLIN, "1\n\"x\".toInt() // => throws IllegalStateException\n3", threw),
                arguments(KOTLIN, "1L shouldBe 1\nseqOf(1).forEach { it shouldBe \"1\" }\n3", unmet));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailureIsLaidOnTheStatementThatWasRunning(Language language, String code, String problem) throws Exception {
        Outcome outcome = PLAYGROUND.run(language, code);

        assertThat(outcome.problem()).as("%s", outcome).isEqualTo(problem);
    }

    static List<Arguments> mistakes() {
        return List.of(
                arguments(JAVA, "int n = 1;\nint n = 2;", "variable n is already defined"),
                arguments(
                        JAVA,
                        "1;\nString::length;",
                        "incompatible types: java.lang.Object is not a functional interface"),
                arguments(JAVA, "int f() { return 1; }\nnope();", "cannot find symbol\n  symbol:   method nope()"),
                arguments(JAVA, "void f(int n) {}\nf();", "method f cannot be applied to given types;"),
                arguments(JAVA, "1;\nString text = this;", "incompatible types: this cannot be converted"),
                arguments(JAVA, "1;\nimport java.util.List;", "An import must come before the other code."),
                arguments(JAVA, "1;\n}", "This } closes nothing."),
                arguments(KOTLIN, "1\n}", "This } closes nothing."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void anErrorSpeaksOnlyOfWhatTheReaderWrote(Language language, String code, String message) throws Exception {
        assertThat(PLAYGROUND.run(language, code).notes()).singleElement().satisfies(error -> {
            assertThat(error.line()).isEqualTo(2);
            assertThat(error.text()).startsWith(message).doesNotContain("$", "main", "Show");
        });
    }

    @Test
    void declarationsAloneAreNotDone() throws Exception {
        for (Outcome outcome : List.of(
                PLAYGROUND.run(JAVA, "int twice(int n) { return n * 2; }"),
                PLAYGROUND.run(JAVA, "class Main {}"),
                PLAYGROUND.run(KOTLIN, "fun twice(n: Int) = n * 2"))) {
            assertThat(outcome.problem()).startsWith("Nothing to run");
        }
    }

    @Test
    void aRunCanBeStoppedAndKeepsWhatItPrinted(@TempDir Path folder) throws Exception {
        Path started = folder.resolve("started");
        String code = "System.out.print(1); Files.createFile(Path.of(\"%s\")); while (true) {}".formatted(started);

        Outcome outcome = PLAYGROUND.run(JAVA, code, () -> Files.exists(started));

        assertThat(outcome.output() + " " + outcome.problem()).isEqualTo("1 Stopped.");
    }
}
