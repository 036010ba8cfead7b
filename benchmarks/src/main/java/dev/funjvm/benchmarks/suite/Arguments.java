package dev.funjvm.benchmarks.suite;

import dev.funjvm.benchmarks.Jvm;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The command line, which {@code benchmarks/run} describes. Empty lists select everything. */
public record Arguments(Jvm jvm, int starts, List<String> libraries, List<String> names) {
    public static Arguments parse(List<String> words) {
        String home = System.getProperty("java.home");
        int starts = 1;
        List<String> libraries = List.of();
        List<String> options = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
            String word = rest.remove();
            if (word.equals("--jdk")) {
                home = valueOf(word, rest);
            } else if (word.equals("--starts")) {
                starts = count(valueOf(word, rest));
            } else if (word.equals("--libraries")) {
                libraries = List.of(valueOf(word, rest).split(",", -1));
            } else if (word.startsWith("-J")) {
                options.add(word.substring(2));
            } else if (word.startsWith("-")) {
                throw new IllegalArgumentException("unknown option " + word + "; see benchmarks/run --help");
            } else {
                names.add(word);
            }
        }
        return new Arguments(new Jvm(Path.of(home), options), starts, libraries, names);
    }

    private static String valueOf(String option, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return rest.remove();
    }

    private static int count(String text) {
        if (!text.matches("[1-9][0-9]{0,3}")) {
            throw new IllegalArgumentException("--starts must be from 1 to 9999, but is " + text);
        }
        return Integer.parseInt(text);
    }
}
