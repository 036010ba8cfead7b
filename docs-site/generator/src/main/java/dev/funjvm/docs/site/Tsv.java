package dev.funjvm.docs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reads a tab-separated file that starts with a header. */
public final class Tsv {
    private Tsv() {}

    /**
     * Parses each row, giving it as many cells as the header has; a file that is absent has no rows.
     *
     * @throws IllegalArgumentException naming the file and the line of every row that {@code parser} refuses
     */
    public static <T> List<T> read(Path file, List<String> header, Function<List<String>, T> parser)
            throws IOException {
        if (Files.notExists(file)) {
            return List.of();
        }
        List<String> lines = Files.readAllLines(file);
        if (lines.isEmpty() || !lines.get(0).equals(String.join("\t", header))) {
            throw new IllegalArgumentException(
                    file.getFileName() + ":1: the header must be " + header + ", tab-separated");
        }
        List<T> rows = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    rows.add(parser.apply(cells(lines.get(i), header.size())));
                }
            } catch (IllegalArgumentException bad) {
                problems.add(file.getFileName() + ":" + (i + 1) + ": " + bad.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", problems));
        }
        return rows;
    }

    private static List<String> cells(String line, int columns) {
        List<String> cells = new ArrayList<>(List.of(line.split("\t", -1)));
        if (cells.size() > columns) {
            throw new IllegalArgumentException("the row has " + cells.size() + " cells, but the header has " + columns);
        }
        cells.addAll(Collections.nCopies(columns - cells.size(), ""));
        return cells;
    }
}
