package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Nanoseconds by workload and library, one figure for each JVM start. The first library added is ours. */
public final class Times {
    private static final String MARK = "nanoseconds";

    private final Map<String, Map<String, List<Double>>> nanos = new LinkedHashMap<>();

    public static double median(List<Double> values) {
        List<Double> sorted = Lists.sorted(values);
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(Seq.from(values).mean(Math::log).orElseThrow());
    }

    public void add(String workload, String library, double nanosOfOneStart) {
        nanos.computeIfAbsent(workload, key -> new LinkedHashMap<>())
                .computeIfAbsent(library, key -> new ArrayList<>())
                .add(nanosOfOneStart);
    }

    /** Writes a time as a measuring JVM prints it. */
    public static String line(String workload, String library, double nanos) {
        return String.join("\t", MARK, workload, library, String.valueOf(nanos));
    }

    /** Adds the times in a JVM's output, and passes on whatever else it printed. */
    public void addAll(List<String> output) {
        for (String line : output) {
            List<String> cells = List.of(line.split("\t", -1));
            if (cells.get(0).equals(MARK)) {
                add(cells.get(1), cells.get(2), Double.parseDouble(cells.get(3)));
            } else {
                System.err.println(line);
            }
        }
    }

    String ours() {
        return Seq.from(nanos.values()).flatMap(Map::keySet).first().orElseThrow();
    }

    List<String> workloads() {
        return List.copyOf(nanos.keySet());
    }

    /** The libraries that funjvm is compared with. */
    List<String> peers() {
        return Seq.from(nanos.values())
                .flatMap(Map::keySet)
                .difference(List.of(ours()))
                .toList();
    }

    /** The median over the starts. */
    Option<Double> of(String workload, String library) {
        return starts(workload, library).map(Times::median);
    }

    /** The library's time divided by funjvm's. */
    Option<Double> ratio(String workload, String library) {
        return of(workload, ours()).flatMap(ours -> of(workload, library).map(theirs -> theirs / ours));
    }

    /** funjvm's slowest start divided by its fastest, if there were several. */
    Option<Double> spread(String workload) {
        return starts(workload, ours())
                .filter(starts -> starts.size() > 1)
                .map(starts -> Collections.max(starts) / Collections.min(starts));
    }

    private Option<List<Double>> starts(String workload, String library) {
        return Option.fromMap(nanos.getOrDefault(workload, Map.of()), library);
    }
}
