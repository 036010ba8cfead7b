package dev.funjvm.docs.comparison;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Holds a column of the comparison page against the test that calls its names, which the compiler has checked. */
final class ComparisonPage {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private ComparisonPage() {}

    /** The names in the column {@code library} of every table that has one. */
    static List<String> names(String library) throws IOException {
        StringBuilder column = new StringBuilder();
        int index = -1;
        for (String line : Files.readAllLines(Path.of("../pages/comparison.md"))) {
            List<String> cells = List.of(line.split(" *\\| *", -1));
            index = !line.startsWith("|") ? -1 : index < 0 ? cells.indexOf(library) : index;
            column.append(index < 0 ? "" : cells.get(index));
        }
        return CODE.matcher(column).results().map(code -> code.group(1)).toList();
    }

    /** Whether the code of {@code test} calls the method {@code name} or names the type, with any owner given. */
    static boolean isUsedBy(Class<?> test, String name) {
        String pattern = name.matches("[a-z]\\w*") && !name.equals("try")
                ? "\\." + name + "\\("
                : "\\b" + name.replace(".", "(\\b[^;]*)?(\\.|::)") + "\\b";
        try {
            String source =
                    Files.readString(Path.of("src/test/java", test.getName().replace('.', '/') + ".java"));
            return Pattern.compile(pattern).matcher(source).find();
        } catch (IOException e) {
            throw new AssertionError("cannot read the source of " + test, e);
        }
    }
}
