package dev.funjvm.checks;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module or class in a dump: its first line, and a line for each member. */
record Declaration(String header, List<String> members) {
    String text() {
        return header + "\n"
                + members.stream().map(member -> "    " + member + "\n").collect(Collectors.joining());
    }

    /** The parts between a prefix and a suffix, or nothing if there are no parts. */
    static String clause(String prefix, Stream<String> parts, String separator, String suffix) {
        StringJoiner clause = new StringJoiner(separator, prefix, suffix).setEmptyValue("");
        parts.forEachOrdered(clause::add);
        return clause.toString();
    }

    static String onlyIf(boolean condition, String text) {
        return condition ? text : "";
    }
}
