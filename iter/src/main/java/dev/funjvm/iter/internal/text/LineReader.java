package dev.funjvm.iter.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a file, and refuses one that is too long before it has filled the heap. */
final class LineReader implements Closeable {
    /** A line that grows past this is measured by a second scanner before more of it is held. */
    private static final int LONG_LINE = 1 << 20;

    private final Path file;
    private final Charset charset;
    private final int maxLineLength;
    private final LineScanner scanner;
    private @Nullable LineScanner scout;

    LineReader(Path file, Charset charset, int maxLineLength) throws IOException {
        this.file = file;
        this.charset = charset;
        this.maxLineLength = maxLineLength;
        this.scanner = new LineScanner(file, charset);
    }

    /** Returns the next line without its terminator, or null at the end. */
    @Nullable
    String readLine() throws IOException {
        if (!scanner.advance()) {
            return null;
        }
        return scanner.endsLine() && scanner.length() <= maxLineLength ? scanner.text() : joinPieces();
    }

    /** The number of the line being read, from 1. */
    long line() {
        return scanner.line();
    }

    private String joinPieces() throws IOException {
        StringJoiner pieces = new StringJoiner("");
        long length = 0;
        do {
            boolean wasShort = length <= LONG_LINE;
            length += scanner.codePoints();
            checkLength(length);
            if (wasShort && length > LONG_LINE && Files.isRegularFile(file)) {
                measureAhead();
            }
            pieces.add(scanner.text());
        } while (!scanner.endsLine() && scanner.advance());
        return pieces.toString();
    }

    /** The scout only moves forward, so a file is scanned at most twice. */
    private void measureAhead() throws IOException {
        if (scout == null) {
            scout = new LineScanner(file, charset);
        }
        long length = 0;
        while (scout.advance()) {
            if (scout.line() == scanner.line()) {
                length += scout.codePoints();
                checkLength(length);
                if (scout.endsLine()) {
                    return;
                }
            }
        }
    }

    private void checkLength(long length) throws IOException {
        if (length > maxLineLength) {
            throw new IOException("the line is longer than the limit of " + maxLineLength
                    + " characters; pass a larger maxLineLength to Seq.lines");
        }
    }

    @Override
    public void close() throws IOException {
        try (scanner) {
            if (scout != null) {
                scout.close();
            }
        }
    }
}
