package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Find;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.function.Function;

/** A ratio that a table gives for each workload that has it. */
record Column(String title, boolean higherIsWorse, Function<String, Option<Double>> ratio) {
    static Column spread(Times times) {
        return new Column("Slowest ÷ fastest start", true, times::spread);
    }

    /** Leaves out the columns that would be empty. */
    static List<Column> measured(Seq<Column> columns, Times times) {
        return columns.filter(column -> Find.any(
                        times.workloads(),
                        workload -> column.ratio.apply(workload).isSome()))
                .toList();
    }

    static List<String> header(String first, List<Column> columns, Times times) {
        return Lists.concat(List.of(first, times.ours()), Lists.map(columns, Column::title));
    }

    static List<List<String>> rows(List<Column> columns, Times times) {
        return Lists.map(
                times.workloads(),
                workload -> Lists.concat(
                        List.of(Markdown.label(workload), Markdown.time(times.of(workload, times.ours()))),
                        Lists.map(columns, column -> Markdown.ratio(column.ratio.apply(workload)))));
    }
}
