package dev.funjvm.docs.comparison;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the code of a {@link Pair} runs on, and how its two results are compared. */
public final class Outcomes {
    /** Look-alikes differ at the edges, so there is an empty list and one shorter than a window. */
    public static final List<List<Integer>> INPUTS =
            List.of(List.of(), List.of(2), List.of(1, 2), List.of(3, 1, 4, 1, 5));

    private Outcomes() {}

    public static Option<String> difference(List<Integer> input, Object ours, Object theirs) {
        Object here = plain(ours);
        Object there = plain(theirs);
        return here.equals(there) ? Option.none() : Option.some(here + " against " + there + " for " + input);
    }

    /** Calls {@code read} with a file that has a line for each element. */
    public static Object inFile(List<Integer> lines, ThrowingFunction<Path, Object> read) throws IOException {
        Path file = Files.write(
                Files.createTempFile("lines", ".txt"), Seq.from(lines).map(String::valueOf));
        try {
            return Result.of(() -> read.apply(file)).orElseThrow();
        } finally {
            Files.delete(file);
        }
    }

    /** Turns each library's containers into the JDK's. */
    private static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            return Seq.from(map.entrySet()).toMap(Map.Entry::getKey, entry -> plain(entry.getValue()));
        } else if (value instanceof Option<?> option) {
            return plain(option.toOptional());
        } else if (value instanceof Optional<?> optional) {
            return plain(optional.stream());
        } else if (value instanceof com.google.common.base.Optional<?> optional) {
            return plain(optional.asSet());
        } else if (value instanceof Tuple2<?, ?> pair) {
            return List.of(pair.first(), pair.second());
        } else if (value instanceof io.vavr.Tuple pair) {
            return plain(pair.toSeq());
        } else if (value instanceof Stream<?> stream) {
            return plain(stream.toList());
        }
        return value instanceof Iterable<?> elements
                ? Seq.from(elements).map(Outcomes::plain).toList()
                : value;
    }
}
