package dev.funjvm.docs.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a compiled example reports its values to. */
public final class Checks {
    /** An expression that is expected to throw. */
    public interface Attempt {
        void run() throws Throwable;
    }

    private final List<String> problems = new ArrayList<>();
    private final Set<Integer> reached = new HashSet<>();

    Checks() {}

    /** Text may be expected bare or in quotes; arrays print their elements. */
    public void value(int index, @Nullable Object actual, String expected) {
        reached.add(index);
        String wrapped = Arrays.deepToString(new @Nullable Object[] {actual});
        String printed = wrapped.substring(1, wrapped.length() - 1);
        String quoted = '"' + printed.replace("\n", "\\n") + '"';
        if (!expected.equals(printed) && !(actual instanceof CharSequence && expected.equals(quoted))) {
            problems.add("expected " + expected + " but got " + printed);
        }
    }

    public void failure(int index, Attempt attempt, String expected) {
        reached.add(index);
        try {
            attempt.run();
            problems.add("expected " + expected + " but nothing was thrown");
        } catch (Throwable thrown) {
            if (!thrown.getClass().getSimpleName().equals(expected)) {
                problems.add("expected " + expected + " but got " + thrown);
            }
        }
    }

    List<String> problems(long checks) {
        return reached.size() < checks && problems.isEmpty() ? List.of("a check was never reached") : problems;
    }
}
