package dev.funjvm.benchmarks;

import dev.funjvm.benchmarks.operators.Operators;
import dev.funjvm.benchmarks.report.OperatorTables;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.benchmarks.startup.StartUp;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH, then prints each library's median time relative to funjvm's. */
public final class Suite {
    private static final String OURS = "funjvm";

    private Suite() {}

    public static void main(String[] args) throws RunnerException, CommandLineOptionException, IOException {
        if (args.length > 0 && args[0].equals("operators")) {
            Arguments given = Arguments.parse(List.of(args).subList(1, args.length));
            Times times = Operators.measure(given.jvm(), given.starts(), given.names());
            System.out.print(new OperatorTables(times).markdown());
            return;
        }
        var options = new OptionsBuilder()
                .parent(new CommandLineOptions(args))
                .shouldFailOnError(true)
                .build();
        Map<String, Map<String, Double>> times = new LinkedHashMap<>();
        for (RunResult result : new Runner(options).run()) {
            times.computeIfAbsent(workloadOf(result.getParams()), workload -> new LinkedHashMap<>())
                    .put(
                            result.getParams().getParam("library"),
                            result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        if (options.getIncludes().isEmpty()) {
            times.put("StartUp.firstPipeline", StartUp.measure());
        }
        System.out.printf("%nTime relative to funjvm; above 1 is slower than funjvm%n");
        times.forEach((workload, byLibrary) -> System.out.println(row(workload, byLibrary)));
    }

    private static String workloadOf(BenchmarkParams params) {
        StringJoiner workload = new StringJoiner(" ").add(params.getBenchmark().replaceAll("^([a-z]+\\.)+", ""));
        for (String key : params.getParamsKeys()) {
            if (!key.equals("library")) {
                workload.add(key + "=" + params.getParam(key));
            }
        }
        return workload.toString();
    }

    static String row(String workload, Map<String, Double> nanos) {
        Double ours = nanos.get(OURS);
        if (ours == null) {
            return workload + ": funjvm was not measured";
        }
        StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%-44s %,13.0f ns", workload, ours));
        nanos.forEach((library, time) ->
                row.append(library.equals(OURS) ? "" : String.format(Locale.ROOT, "  %s %.2f", library, time / ours)));
        return row.toString();
    }
}
