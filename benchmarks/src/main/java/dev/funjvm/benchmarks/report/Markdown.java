package dev.funjvm.benchmarks.report;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** How the performance page writes tables and figures. */
final class Markdown {
    private static final String MISSING = "–";

    private Markdown() {}

    /** The first column holds names, and the others figures. */
    static String table(List<String> header, List<List<String>> rows) {
        return Seq.of(
                        header,
                        Seq.repeat("---:", header.size() - 1).prepend("---").toList())
                .concat(rows)
                .map(cells -> "| " + String.join(" | ", cells) + " |\n")
                .joinToString("");
    }

    /** A workload's name begins with a method's. */
    static String label(String workload) {
        return workload.replaceFirst("^\\w+", "`$0`");
    }

    static String ratio(Option<Double> ratio) {
        return ratio.map(value -> String.format(Locale.ROOT, value < 9.995 ? "%.2f" : "%.0f", value))
                .orElse(MISSING);
    }

    static String time(Option<Double> nanos) {
        return nanos.map(Markdown::withUnit).orElse(MISSING);
    }

    private static String withUnit(double nanos) {
        List<String> units = List.of("ns", "µs", "ms", "s");
        BigDecimal value = new BigDecimal(nanos, new MathContext(3));
        int unit = 0;
        for (; unit < units.size() - 1 && value.doubleValue() >= 1000; unit++) {
            value = value.movePointLeft(3);
        }
        return value.stripTrailingZeros().toPlainString() + " " + units.get(unit);
    }
}
