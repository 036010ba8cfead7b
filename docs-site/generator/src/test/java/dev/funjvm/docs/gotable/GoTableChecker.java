package dev.funjvm.docs.gotable;

import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.examples.ExampleRunner;
import dev.funjvm.docs.site.GoName;
import dev.funjvm.docs.site.Index;
import dev.funjvm.docs.site.Notes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Holds the notes of {@code parity.tsv} against the checks in {@code go-table}. */
final class GoTableChecker {
    private GoTableChecker() {}

    /** Lists the code that no check runs, and the checks that do not hold, for the files in {@code folder}. */
    static List<String> problems(Path folder, List<ApiType> api, Path scratch) throws IOException {
        Index index = new Index(api);
        List<GoName> table = GoName.read(folder.resolve("parity.tsv"), index);
        List<GoCheck> checks = GoCheck.readAll(folder.resolve("go-table"), table);

        List<String> problems = uncheckedCode(table, checks, index);
        problems.addAll(ExampleRunner.check(distinctExamples(checks), api, scratch));
        return problems;
    }

    private static List<String> uncheckedCode(List<GoName> table, List<GoCheck> checks, Index index) {
        Map<GoName, List<GoCheck>> byRow = checks.stream().collect(Collectors.groupingBy(GoCheck::row));
        List<String> problems = new ArrayList<>();
        for (GoName row : table) {
            List<GoCheck> own = byRow.getOrDefault(row, List.of());
            for (String piece : Notes.code(row.note())) {
                if (!isApiName(piece, index) && own.stream().noneMatch(check -> check.covers(piece))) {
                    problems.add(
                            "%s %s: no check runs %s".formatted(row.goPackage().name(), row.name(), piece));
                }
            }
        }
        return problems;
    }

    /** A bare name, such as {@code zipAll} or {@code Result.of}, has nothing to run, and only has to exist. */
    private static boolean isApiName(String piece, Index index) {
        return piece.matches("[\\w.]+") && (index.find(piece).isPresent() || index.hasFunction(piece));
    }

    /** Many rows share a note and its check, which is then compiled once. */
    private static List<Example> distinctExamples(List<GoCheck> checks) {
        Map<String, Example> byCode = new LinkedHashMap<>();
        checks.stream().map(GoCheck::toExample).forEach(example -> byCode.putIfAbsent(example.code(), example));
        return List.copyOf(byCode.values());
    }
}
