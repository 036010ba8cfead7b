package dev.funjvm.docs.pictures;

import static dev.funjvm.docs.pictures.Svg.MARBLE;

import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws an operator as its inputs above its output. An element keeps its colour wherever it goes. */
final class Marbles {
    private static final int MARGIN = 16;
    private static final int ROW = 40;
    private static final int GAP = 10;
    private static final int PADDING = 4;

    private final Svg svg = new Svg();
    private final Map<String, Integer> colours = new HashMap<>();

    private Marbles() {}

    static String draw(String call, List<? extends Iterable<?>> inputs, Iterable<?> output) {
        Marbles marbles = new Marbles();
        inputs.forEach(marbles::assignColours);
        List<Iterable<?>> rows = new ArrayList<>(inputs);
        rows.add(output);
        int right = MARGIN
                + Math.max(
                        Svg.width(call) + 3 * GAP,
                        rows.stream().mapToInt(row -> width(row, GAP)).max().orElse(0) + 4 * GAP);
        int y = MARGIN + MARBLE / 2;
        for (Iterable<?> input : inputs) {
            marbles.row(input, right, y);
            y += ROW;
        }
        marbles.svg.text(MARGIN + GAP, y - PADDING, "bold", "↓ " + call);
        marbles.row(output, right, y + ROW - PADDING);
        return marbles.svg.finish(call, right + MARGIN, y + ROW + MARBLE / 2 + MARGIN);
    }

    private void assignColours(Iterable<?> input) {
        for (Object element : input) {
            parts(element)
                    .ifPresentOrElse(
                            this::assignColours,
                            () -> colours.putIfAbsent(String.valueOf(element), colours.size() % Svg.COLOURS));
        }
    }

    private void row(Iterable<?> row, int right, int y) {
        svg.arrow(MARGIN, right, y);
        drawAll(row, MARGIN + GAP, y, GAP);
    }

    private void drawAll(Iterable<?> row, int left, int y, int gap) {
        int x = left;
        for (Object element : row) {
            int width = width(element);
            Optional<Iterable<?>> parts = parts(element);
            if (parts.isPresent()) {
                svg.box(x, y, width, MARBLE + 2 * PADDING, MARBLE / 2 + PADDING, "group");
                drawAll(parts.get(), x + PADDING, y, PADDING);
            } else {
                Integer colour = colours.get(String.valueOf(element));
                svg.marble(x + width / 2, y, colour == null ? "plain" : "c" + colour, String.valueOf(element));
            }
            x += width + gap;
        }
    }

    private static int width(Object element) {
        return parts(element)
                .map(parts -> Math.max(MARBLE, width(parts, PADDING) + 2 * PADDING))
                .orElseGet(() -> Svg.marbleWidth(String.valueOf(element)));
    }

    private static int width(Iterable<?> row, int gap) {
        int width = -gap;
        for (Object element : row) {
            width += width(element) + gap;
        }
        return width;
    }

    private static Optional<Iterable<?>> parts(Object element) {
        if (element instanceof Tuple2<?, ?> pair) {
            return Optional.of(Arrays.asList(pair.first(), pair.second()));
        }
        return element instanceof Iterable<?> group ? Optional.of(group) : Optional.empty();
    }
}
