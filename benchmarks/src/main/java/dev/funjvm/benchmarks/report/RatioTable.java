package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;

/** funjvm's time for each workload, and each peer's time divided by it. */
public final class RatioTable {
    private RatioTable() {}

    public static String of(Times times) {
        List<String> workloads = times.workloads();
        List<Column> columns = Column.measured(
                Seq.from(times.peers())
                        .map(peer -> new Column(peer, false, workload -> times.ratio(workload, peer)))
                        .append(Column.spread(times)),
                times);
        List<List<String>> rows = new ArrayList<>(Column.rows(columns, times));
        if (workloads.size() > 1) {
            rows.add(Lists.concat(
                    List.of("Geometric mean", ""), Lists.map(columns, column -> geometricMean(column, workloads))));
        }
        return Markdown.table(Column.header("Workload", columns, times), rows);
    }

    private static String geometricMean(Column column, List<String> workloads) {
        return Markdown.ratio(Option.some(Times.geometricMean(Lists.filterMap(workloads, column.ratio()))));
    }
}
