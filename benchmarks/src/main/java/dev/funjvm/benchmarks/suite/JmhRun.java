package dev.funjvm.benchmarks.suite;

import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.iter.Seq;
import java.util.Objects;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs JMH with the given options, and prints each median as a line for {@link Times#addAll}. */
public final class JmhRun {
    static final String LIBRARY = "library";

    private JmhRun() {}

    public static void main(String[] options) throws RunnerException, CommandLineOptionException {
        for (RunResult result : new Runner(new CommandLineOptions(options)).run()) {
            BenchmarkParams params = result.getParams();
            double median = result.getPrimaryResult().getStatistics().getPercentile(50);
            System.out.println(Times.line(
                    workloadOf(params),
                    Objects.requireNonNullElse(params.getParam(LIBRARY), "funjvm"),
                    params.getMode() == Mode.Throughput ? 1 / median : median));
        }
    }

    private static String workloadOf(BenchmarkParams params) {
        return Seq.from(params.getParamsKeys())
                .filter(key -> !key.equals(LIBRARY))
                .map(key -> key + " " + params.getParam(key))
                .prepend(params.getBenchmark().replaceFirst(".*\\.", ""))
                .joinToString("; ");
    }
}
