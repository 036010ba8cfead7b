package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;

/** The operators' figures: a summary, the worst cases, and a row for each. */
public final class OperatorTables {
    private static final int WORST = 8;

    private final Times times;
    private final List<Column> columns;

    public OperatorTables(Times times) {
        this.times = times;
        this.columns = Column.measured(
                Seq.of(
                        new Column(
                                "funjvm ÷ loop",
                                true,
                                entry -> times.ratio(entry, "loop").map(ratio -> 1 / ratio)),
                        new Column("Stream ÷ funjvm", false, entry -> times.ratio(entry, "Stream")),
                        new Column("Kotlin ÷ funjvm", false, entry -> times.ratio(entry, "Kotlin")),
                        Column.spread(times)),
                times);
    }

    public String markdown() {
        return String.join(
                "\n",
                summary(),
                worstCases(),
                Markdown.table(Column.header("Operator", columns, times), Column.rows(columns, times)));
    }

    private String summary() {
        return Markdown.table(
                List.of(
                        "Ratio",
                        "Entries",
                        "Geometric mean",
                        "Best",
                        "Best quarter",
                        "Median",
                        "Worst quarter",
                        "Worst"),
                Lists.map(columns, column -> {
                    List<Double> ratios = Lists.map(worstFirst(column), Tuple2::second);
                    int last = ratios.size() - 1;
                    Seq<Double> figures = Seq.of(
                            Times.geometricMean(ratios),
                            ratios.get(last),
                            ratios.get(last - last / 4),
                            Times.median(ratios),
                            ratios.get(last / 4),
                            ratios.get(0));
                    return Seq.of(column.title(), String.valueOf(ratios.size()))
                            .concat(figures.map(Option::some).map(Markdown::ratio))
                            .toList();
                }));
    }

    private String worstCases() {
        return Seq.from(columns)
                .map(column -> Seq.from(worstFirst(column))
                        .take(WORST)
                        .map(worst -> Markdown.label(worst.first()) + " " + Markdown.ratio(Option.some(worst.second())))
                        .joinToString(", ", "- Worst, " + column.title() + ": ", ".\n"))
                .joinToString("");
    }

    private List<Tuple2<String, Double>> worstFirst(Column column) {
        return Seq.from(times.workloads())
                .filterMap(entry -> column.ratio().apply(entry).map(ratio -> Tuple2.of(entry, ratio)))
                .sortedBy(row -> column.higherIsWorse() ? -row.second() : row.second())
                .toList();
    }
}
