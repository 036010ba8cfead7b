package dev.funjvm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.benchmarks.suite.Arguments;
import dev.funjvm.benchmarks.suite.Section;
import dev.funjvm.mo.Result;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;

/** Prints the tables of the performance page. {@code benchmarks/run} describes the arguments. */
public final class Suite {
    private Suite() {}

    public static void main(String[] args) {
        List<Section> sections;
        try {
            sections = Section.chosenBy(Arguments.parse(List.of(args)));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        boolean failed = false;
        for (Section section : sections) {
            long start = System.nanoTime();
            // One broken benchmark should not cost the minutes that the others take.
            Result<String> tables = Result.of(section::markdown);
            failed |= tables.isErr();
            String report = tables.fold(failure -> section.name() + " failed: " + failure + "\n", markdown -> markdown);
            out.println(report);
            System.err.printf(
                    "%s took %d s%n",
                    section.name(), Duration.ofNanos(System.nanoTime() - start).toSeconds());
        }
        System.exit(failed ? 1 : 0);
    }
}
