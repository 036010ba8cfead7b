package dev.funjvm.docs.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An example's code, cut into its imports, its plain lines and the statements that end in {@code // =>}. */
record Snippet(Set<String> imports, List<Snippet.Part> parts) {
    private static final Pattern CHECKED = Pattern.compile("(.*);\\s*// => (.*)");
    private static final Pattern DECLARATION = Pattern.compile("(?s)[\\w.]+(?:<[^=]*>)?(?:\\[])* (\\w+) =\\s.*");
    private static final String THROWS = "throws ";

    /** A piece of the code. */
    sealed interface Part {}

    /** A line that runs as written. */
    record Line(String text) implements Part {}

    /** An expression whose value must print as {@code expected}. */
    record Value(String indent, String expression, String expected) implements Part {}

    /** An expression that must throw; {@code expected} is the exception's simple name. */
    record Failure(String indent, String expression, String expected) implements Part {}

    static Snippet parse(String code, Imports resolver) {
        Set<String> imports = new TreeSet<>();
        resolver.typesNeededBy(code).forEach(type -> imports.add("import " + type + ";"));
        List<Part> parts = new ArrayList<>();
        for (String line : code.lines().toList()) {
            Matcher checked = CHECKED.matcher(line);
            if (line.startsWith("import ")) {
                imports.add(line);
            } else if (checked.matches()) {
                addCheck(
                        parts,
                        withEarlierLines(checked.group(1), parts),
                        checked.group(2).strip());
            } else if (line.contains("// =>")) {
                throw new IllegalArgumentException("// => must follow a statement's semicolon: " + line.strip());
            } else {
                parts.add(new Line(line));
            }
        }
        return new Snippet(imports, parts);
    }

    long checks() {
        return parts.stream().filter(part -> !(part instanceof Line)).count();
    }

    private static void addCheck(List<Part> parts, String statement, String expected) {
        String indent = " ".repeat(statement.length() - statement.stripLeading().length());
        Matcher declaration = DECLARATION.matcher(statement.strip());
        if (expected.startsWith(THROWS)) {
            parts.add(new Failure(indent, statement.strip(), expected.substring(THROWS.length())));
        } else if (declaration.matches()) {
            parts.add(new Line(statement + ";"));
            parts.add(new Value(indent, declaration.group(1), expected));
        } else {
            parts.add(new Value(indent, statement.strip(), expected));
        }
    }

    /** Takes back the lines on which a statement that ends with {@code lastLine} began. */
    private static String withEarlierLines(String lastLine, List<Part> parts) {
        String statement = lastLine;
        while (!parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Line line
                && continuesInto(line.text(), statement)) {
            parts.remove(parts.size() - 1);
            statement = line.text() + "\n" + statement;
        }
        return statement;
    }

    private static boolean continuesInto(String line, String rest) {
        String code = withoutText(rest).strip();
        long unopened = code.chars()
                .map(c -> c == ')' || c == '}' ? 1 : c == '(' || c == '{' ? -1 : 0)
                .sum();
        return unopened > 0
                || code.startsWith(".")
                || !withoutText(line).strip().matches("|.*[;{}]");
    }

    static String withoutText(String code) {
        return code.replaceAll("\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])'", "text")
                .replaceAll("//.*", "");
    }
}
