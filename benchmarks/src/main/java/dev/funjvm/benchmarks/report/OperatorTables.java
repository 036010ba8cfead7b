package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.function.Function;

/** The operators' figures: a summary, the worst cases, and a row for each. */
public final class OperatorTables {
    private static final int WORST = 8;

    private record Column(String title, boolean higherIsWorse, Function<String, Option<Double>> ratio) {}

    private final Times times;
    private final List<Column> columns;

    public OperatorTables(Times times) {
        this.times = times;
        this.columns = List.of(
                new Column(
                        "funjvm ÷ loop",
                        true,
                        entry -> times.ratio(entry, "loop").map(ratio -> 1 / ratio)),
                new Column("Stream ÷ funjvm", false, entry -> times.ratio(entry, "Stream")),
                new Column("Kotlin ÷ funjvm", false, entry -> times.ratio(entry, "Kotlin")),
                new Column("Slowest ÷ fastest start", true, times::spread));
    }

    public String markdown() {
        List<Column> measured =
                Lists.filter(columns, column -> !worstFirst(column).isEmpty());
        return String.join("\n", summary(measured), worstCases(measured), everyEntry(measured));
    }

    private String summary(List<Column> measured) {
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
                Lists.map(measured, column -> {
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

    private String worstCases(List<Column> measured) {
        return Seq.from(measured)
                .map(column -> Seq.from(worstFirst(column))
                        .take(WORST)
                        .map(worst -> label(worst.first()) + " " + Markdown.ratio(Option.some(worst.second())))
                        .joinToString(", ", "- Worst, " + column.title() + ": ", ".\n"))
                .joinToString("");
    }

    private String everyEntry(List<Column> measured) {
        return Markdown.table(
                Seq.of("Operator", Times.OURS)
                        .concat(Lists.map(measured, Column::title))
                        .toList(),
                Lists.map(
                        times.workloads(),
                        entry -> Seq.of(label(entry), Markdown.time(times.of(entry, Times.OURS)))
                                .concat(Lists.map(
                                        measured,
                                        column -> Markdown.ratio(column.ratio().apply(entry))))
                                .toList()));
    }

    private List<Tuple2<String, Double>> worstFirst(Column column) {
        return Seq.from(times.workloads())
                .filterMap(entry -> column.ratio().apply(entry).map(ratio -> Tuple2.of(entry, ratio)))
                .sortedBy(row -> column.higherIsWorse() ? -row.second() : row.second())
                .toList();
    }

    private static String label(String entry) {
        return entry.replaceFirst("^\\w+", "`$0`");
    }
}
