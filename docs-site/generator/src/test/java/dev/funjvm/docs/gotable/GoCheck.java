package dev.funjvm.docs.gotable;

import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.site.GoName;
import dev.funjvm.docs.site.Notes;
import dev.funjvm.docs.site.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a file in {@code go-table}, for one row of the Go table. In its code, {@code $1} stands for the first piece
 * of code in the row's note, {@code $2} for the second, and so on.
 *
 * @param given statements that run first, beside the variables of {@link Scaffold}
 * @param value what {@code expression} must give, written as after {@code // =>} in any example
 */
record GoCheck(GoName row, String given, String expression, String value) {
    private static final List<String> HEADER = List.of("names", "given", "expression", "value", "in Go");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\d+)");
    private static final String PROGRAM = """
            import %s;
            new Scaffold() { void check() throws Exception {
            %s
            %s; // => %s
            } }.check();""";

    GoCheck {
        int pieces = Notes.code(row.note()).size();
        for (int number : placeholders(given + " " + expression)) {
            if (number < 1 || number > pieces) {
                throw new IllegalArgumentException("the note of " + row.name() + " has no code for $" + number);
            }
        }
    }

    /** Reads every file of {@code folder}. Each is named after its Go package, as that package's page is. */
    static List<GoCheck> readAll(Path folder, List<GoName> table) throws IOException {
        List<GoCheck> checks = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                Map<String, GoName> rows = table.stream()
                        .filter(row -> file.endsWith(row.goPackage().slug() + ".tsv"))
                        .collect(Collectors.toMap(GoName::name, Function.identity()));
                Tsv.read(file, HEADER, cells -> parse(cells, rows)).forEach(checks::addAll);
            }
        }
        return checks;
    }

    private static List<GoCheck> parse(List<String> cells, Map<String, GoName> rows) {
        List<GoCheck> checks = new ArrayList<>();
        for (String name : cells.get(0).split(" ", -1)) {
            if (!rows.containsKey(name)) {
                throw new IllegalArgumentException(name + " is not a name of this package");
            }
            checks.add(new GoCheck(rows.get(name), cells.get(1), cells.get(2), cells.get(3)));
        }
        return checks;
    }

    private static List<Integer> placeholders(String code) {
        return PLACEHOLDER
                .matcher(code)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();
    }

    /** Tells whether this runs {@code piece} of the note, or expects it as the exception. */
    boolean covers(String piece) {
        List<String> pieces = Notes.code(row.note());
        return value.equals("throws " + piece)
                || placeholders(given + " " + expression).stream()
                        .anyMatch(number -> pieces.get(number - 1).equals(piece));
    }

    Example toExample() {
        String location = "%s %s, %s".formatted(row.goPackage().name(), row.name(), expression);
        String code = PROGRAM.formatted(Scaffold.class.getName(), expand(given), expand(expression), value);
        return new Example(row.goPackage().name(), "", location, code);
    }

    private String expand(String code) {
        List<String> pieces = Notes.code(row.note());
        return PLACEHOLDER
                .matcher(code)
                .replaceAll(found -> Matcher.quoteReplacement(pieces.get(Integer.parseInt(found.group(1)) - 1)));
    }
}
