package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Nanoseconds by workload and library, one figure for each JVM start. */
public final class Times {
    public static final String OURS = "funjvm";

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

    List<String> workloads() {
        return List.copyOf(nanos.keySet());
    }

    /** The libraries that funjvm is compared with. */
    List<String> peers() {
        return Seq.from(nanos.values())
                .flatMap(Map::keySet)
                .difference(List.of(OURS))
                .toList();
    }

    /** The median over the starts. */
    Option<Double> of(String workload, String library) {
        return starts(workload, library).map(Times::median);
    }

    /** The library's time divided by funjvm's. */
    Option<Double> ratio(String workload, String library) {
        return of(workload, OURS).flatMap(ours -> of(workload, library).map(theirs -> theirs / ours));
    }

    /** funjvm's slowest start divided by its fastest, if there were several. */
    Option<Double> spread(String workload) {
        return starts(workload, OURS)
                .filter(starts -> starts.size() > 1)
                .map(starts -> Collections.max(starts) / Collections.min(starts));
    }

    private Option<List<Double>> starts(String workload, String library) {
        return Option.fromMap(nanos.getOrDefault(workload, Map.of()), library);
    }
}
