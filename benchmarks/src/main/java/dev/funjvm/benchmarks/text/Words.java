package dev.funjvm.benchmarks.text;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.iter.Seq;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Counts each word of a file. */
public class Words extends Defaults {
    @Param({"funjvm", "Stream"})
    public String library = "";

    @Param("100000000")
    public int bytes;

    private Path file = Path.of("");

    @Setup
    public void setUp() throws IOException {
        file = sample(bytes);
    }

    /** Writes a temporary file of 5,000 different words, a dozen to a line. */
    public static Path sample(int bytes) throws IOException {
        Path file = Files.createTempFile("words", ".txt");
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int written = 0; written < bytes; ) {
                String word = Integer.toString(50_000 + random.nextInt(1 + random.nextInt(5000)) * 331, 36);
                out.write(word);
                out.write(random.nextInt(12) == 0 ? '\n' : ' ');
                written += word.length() + 1;
            }
        }
        return file;
    }

    @TearDown
    public void tearDown() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Map<String, Long> count() throws IOException {
        if (library.equals("funjvm")) {
            return Seq.lines(file)
                    .flatMap(line -> Arrays.asList(line.split(" ")))
                    .countBy(word -> word);
        }
        try (Stream<String> lines = Files.lines(file)) {
            return lines.flatMap(line -> Arrays.stream(line.split(" ")))
                    .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        }
    }
}
