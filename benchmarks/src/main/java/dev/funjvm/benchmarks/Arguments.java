package dev.funjvm.benchmarks;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The command line: {@code [--jdk HOME] [--starts N] [-JOPTION]... [NAME]...}. */
record Arguments(Jvm jvm, int starts, List<String> names) {
    static Arguments parse(List<String> words) {
        String home = System.getProperty("java.home");
        int starts = 1;
        List<String> options = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
            String word = rest.remove();
            if (word.equals("--jdk")) {
                home = valueOf(word, rest);
            } else if (word.equals("--starts")) {
                starts = count(valueOf(word, rest));
            } else if (word.startsWith("-J")) {
                options.add(word.substring(2));
            } else if (word.startsWith("-")) {
                throw new IllegalArgumentException("unknown option " + word + "; there are --jdk, --starts and -J");
            } else {
                names.add(word);
            }
        }
        return new Arguments(new Jvm(Path.of(home), options), starts, names);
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
