package dev.funjvm.docs.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.examples.ExampleRunner;
import dev.funjvm.lo.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** What the comparison page puts side by side is run side by side, as the lines of {@code pairs.tsv} spell it out. */
class ComparisonTest {
    private static List<Pair> pairs;
    private static List<ApiType> api;

    @TempDir
    private Path scratch;

    @BeforeAll
    static void read() throws IOException {
        pairs = Pair.readAll(Path.of("src/test/resources/comparison/pairs.tsv"));
        api = ApiReader.readLibraries(Path.of("../.."));
    }

    private List<String> problems(List<Pair> toRun, int release) throws IOException {
        assertThat(toRun).isNotEmpty();
        return ExampleRunner.check(Lists.map(toRun, Pair::toExample), api, scratch, release);
    }

    @Test
    void everyCellOfThePageIsRun() throws IOException {
        List<Cell> cells = Cell.allIn(Files.readAllLines(Path.of("../pages/comparison.md")));

        assertThat(cells).contains(new Cell("Vavr", List.of("chunk"), List.of("grouped")));
        assertThat(Lists.filter(cells, cell -> !cell.isRunBy(pairs))).isEmpty();
    }

    @Test
    void thePairsAgree() throws IOException {
        assertThat(problems(Lists.filter(pairs, pair -> !pair.needsGatherers()), 17))
                .isEmpty();
    }

    @Test
    @EnabledForJreRange(minVersion = 24)
    void thePairsWithGatherersAgree() throws IOException {
        assertThat(problems(Lists.filter(pairs, Pair::needsGatherers), 24)).isEmpty();
    }

    @Test
    void aPairThatDisagreesOrLeavesANameOutIsFound() throws IOException {
        List<Pair> wrong = List.of(new Pair("JDK", "seq.take(1)", "list.stream().skip(1)"));

        assertThat(problems(wrong, 17)).anyMatch(problem -> problem.contains("[1] against [2] for [1, 2]"));
        assertThat(new Cell("JDK", List.of("take"), List.of("skip")).isRunBy(wrong))
                .isTrue();
        assertThat(new Cell("JDK", List.of("take"), List.of("limit", "skip")).isRunBy(wrong))
                .isFalse();
    }
}
