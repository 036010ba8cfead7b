package dev.funjvm.docs.pictures;

import dev.funjvm.lo.concurrent.ManualClock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Submits two bursts of values on a manual clock, and draws when each was submitted and delivered. */
final class Timeline {
    private static final Map<Integer, String> INPUT = Map.of(0, "a", 100, "b", 200, "c", 400, "d", 900, "e", 1000, "f");
    private static final int END_MILLIS = 1400;
    private static final int MILLIS_PER_TICK = 200;
    private static final int LEFT = 120;
    private static final int SUBMITTED_Y = 60;
    private static final int DELIVERED_Y = 124;
    private static final int AXIS_Y = 160;

    final ManualClock clock = new ManualClock();
    private final Map<String, Integer> deliveries = new LinkedHashMap<>();

    void deliver(String value) {
        deliveries.put(value, (int) clock.elapsed().toMillis());
    }

    String draw(String title, Consumer<String> submit) {
        for (int millis = 0; millis < END_MILLIS; millis++) {
            if (INPUT.containsKey(millis)) {
                submit.accept(INPUT.get(millis));
            }
            clock.advance(Duration.ofMillis(1));
        }
        Svg svg = new Svg();
        drawAxes(svg, title);
        int colour = 0;
        for (Map.Entry<Integer, String> input : new TreeMap<>(INPUT).entrySet()) {
            drawValue(svg, input.getValue(), input.getKey(), "c" + colour++);
        }
        return svg.finish(title, x(END_MILLIS) + 44, AXIS_Y + 20);
    }

    private static void drawAxes(Svg svg, String title) {
        svg.text(16, 24, "bold", title);
        svg.text(16, SUBMITTED_Y, "", "submitted");
        svg.text(16, DELIVERED_Y, "", "delivered");
        svg.text(16, AXIS_Y, "", "ms");
        svg.arrow(LEFT - 20, x(END_MILLIS) + 20, SUBMITTED_Y);
        svg.arrow(LEFT - 20, x(END_MILLIS) + 20, DELIVERED_Y);
        for (int millis = 0; millis <= END_MILLIS; millis += MILLIS_PER_TICK) {
            svg.line(x(millis), DELIVERED_Y, x(millis), AXIS_Y - 12);
            svg.text(x(millis), AXIS_Y, "middle", String.valueOf(millis));
        }
    }

    private void drawValue(Svg svg, String value, int submitted, String colour) {
        Integer delivered = deliveries.get(value);
        if (delivered != null) {
            svg.line(x(submitted), SUBMITTED_Y, x(delivered), DELIVERED_Y);
            svg.marble(x(delivered), DELIVERED_Y, colour, value);
        }
        svg.marble(x(submitted), SUBMITTED_Y, colour, value);
    }

    private static int x(int millis) {
        return LEFT + millis / 3;
    }
}
