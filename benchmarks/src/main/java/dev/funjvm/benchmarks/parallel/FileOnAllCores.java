package dev.funjvm.benchmarks.parallel;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.benchmarks.text.Words;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Counts what is in a large file. */
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class FileOnAllCores extends Defaults {
    @Param({"funjvm", "sequential", "Stream"})
    public String library = "";

    @Param("100000000")
    public int bytes;

    private Path file = Path.of("");

    @Setup
    public void setUp() throws IOException {
        file = Words.sample(bytes);
    }

    @TearDown
    public void tearDown() throws IOException {
        Files.delete(file);
    }

    /** The key of a line is its first word. */
    @Benchmark
    public Map<String, Long> keys() throws IOException {
        return library.equals("Stream")
                ? countStream(lines -> lines.map(FileOnAllCores::firstWord))
                : count(Seq.lines(file).map(FileOnAllCores::firstWord));
    }

    @Benchmark
    public Map<String, Long> words() throws IOException {
        return library.equals("Stream")
                ? countStream(lines -> lines.flatMap(line -> Arrays.stream(line.split(" "))))
                : count(Seq.lines(file).flatMap(line -> Arrays.asList(line.split(" "))));
    }

    private Map<String, Long> count(Seq<String> keys) {
        return library.equals("sequential")
                ? keys.countBy(key -> key)
                : keys.parallel(part -> part.countBy(key -> key), (a, b) -> Maps.merge(List.of(a, b), Long::sum));
    }

    private Map<String, Long> countStream(Function<Stream<String>, Stream<String>> keys) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return keys.apply(lines.parallel()).collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        }
    }

    private static String firstWord(String line) {
        int space = line.indexOf(' ');
        return space < 0 ? line : line.substring(0, space);
    }
}
