package dev.funjvm.benchmarks.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starts JVMs for the two libraries in turn. */
public final class StartUp {
    private static final int STARTS = 15;

    private StartUp() {}

    /** Returns each library's median nanoseconds. */
    public static Map<String, Double> measure() throws IOException {
        Map<String, List<Long>> times = new LinkedHashMap<>();
        for (int start = 0; start < STARTS; start++) {
            for (String library : List.of("funjvm", "Stream")) {
                times.computeIfAbsent(library, name -> new ArrayList<>()).add(nanosOfOneStart(library));
            }
        }
        return Maps.mapValues(times, nanos -> (double) Lists.sorted(nanos).get(STARTS / 2));
    }

    private static long nanosOfOneStart(String library) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), FirstPipeline.class.getName(), library)
                .start();
        try (BufferedReader output = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
            return Long.parseLong(output.lines().toList().get(0));
        }
    }
}
