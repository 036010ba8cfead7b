package dev.funjvm.docs.pictures;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws the benchmarks: for each workload, the time of each variant relative to funjvm's. */
public final class BarChart {
    private static final String OURS = "funjvm";
    private static final String TITLE = "Time relative to funjvm; shorter is faster";
    private static final int MARGIN = 16;
    private static final int ROW = 22;
    private static final int LONGEST_BAR = 340;
    private static final int VALUE_WIDTH = 64;

    /** One measurement; {@code ratio} is its time divided by funjvm's. */
    public record Bar(String workload, String variant, double ratio) {
        public Bar {
            if (!(ratio > 0) || Double.isInfinite(ratio)) {
                throw new IllegalArgumentException("ratio must be a positive number, but is " + ratio);
            }
        }
    }

    private BarChart() {}

    /** All workloads share one scale, so that bars can be compared across them. */
    public static String draw(List<Bar> bars) {
        int left = 2 * MARGIN
                + bars.stream().mapToInt(bar -> Svg.width(bar.variant())).max().orElse(0);
        double scale = LONGEST_BAR / bars.stream().mapToDouble(Bar::ratio).max().orElse(1);
        Map<String, List<Bar>> workloads =
                bars.stream().collect(Collectors.groupingBy(Bar::workload, LinkedHashMap::new, Collectors.toList()));
        Svg svg = new Svg();
        int y = MARGIN + ROW / 2;
        svg.text(MARGIN, y, "", TITLE);
        for (Map.Entry<String, List<Bar>> workload : workloads.entrySet()) {
            y += ROW + MARGIN;
            svg.text(MARGIN, y, "bold", workload.getKey());
            for (Bar bar : workload.getValue().stream()
                    .sorted(Comparator.comparingDouble(Bar::ratio))
                    .toList()) {
                y += ROW;
                drawBar(svg, bar, left, y, (int) Math.max(1, Math.round(bar.ratio() * scale)));
            }
        }
        int widestHeading =
                workloads.keySet().stream().mapToInt(Svg::width).max().orElse(0);
        return svg.finish(
                TITLE,
                Math.max(left + LONGEST_BAR + VALUE_WIDTH, MARGIN + widestHeading) + MARGIN,
                y + ROW / 2 + MARGIN);
    }

    private static void drawBar(Svg svg, Bar bar, int left, int y, int length) {
        boolean ours = bar.variant().equals(OURS);
        svg.text(left - MARGIN / 2, y, ours ? "end bold" : "end", bar.variant());
        svg.box(left, y, length, ROW - 6, 3, ours ? "ours" : "plain");
        svg.text(
                left + length + MARGIN / 2,
                y,
                "",
                String.format(Locale.ROOT, bar.ratio() < 10 ? "%.2f×" : "%.1f×", bar.ratio()));
    }
}
