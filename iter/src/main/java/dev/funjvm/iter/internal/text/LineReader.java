package dev.funjvm.iter.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a text, and refuses one that is too long before it has filled the heap. */
final class LineReader implements Closeable {
    /** A line that grows past this is measured by a second scanner before more of it is held. */
    private static final int LONG_LINE = 1 << 20;

    private final @Nullable Supplier<Chars> again;
    private final int maxLineLength;
    private final LineScanner scanner;
    private @Nullable LineScanner scout;

    /** {@code again} reads the same text from its start, where that can be done. */
    LineReader(Chars chars, @Nullable Supplier<Chars> again, int maxLineLength) {
        this.again = again;
        this.maxLineLength = maxLineLength;
        this.scanner = new LineScanner(chars);
    }

    /** Returns the next line without its terminator, or null at the end. */
    @Nullable
    String readLine() throws IOException {
        if (!scanner.advance()) {
            return null;
        }
        return scanner.endsLine() && scanner.length() <= maxLineLength ? scanner.text() : joinPieces();
    }

    /** Reads to the end and holds nothing, only to fail where {@link #readLine} would. */
    void skipAll() throws IOException {
        long length = 0;
        while (scanner.advance()) {
            length += scanner.codePoints();
            checkLength(length);
            length = scanner.endsLine() ? 0 : length;
        }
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
            if (wasShort && length > LONG_LINE && again != null) {
                measureAhead(again);
            }
            pieces.add(scanner.text());
        } while (!scanner.endsLine() && scanner.advance());
        return pieces.toString();
    }

    /** The scout only moves forward, so a text is scanned at most twice. */
    private void measureAhead(Supplier<Chars> again) throws IOException {
        if (scout == null) {
            scout = new LineScanner(again.get());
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
            throw new TooLong(maxLineLength);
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

    static final class TooLong extends IOException {
        private static final long serialVersionUID = 1;

        TooLong(int limit) {
            super("the line is longer than the limit of " + limit
                    + " characters; pass a larger maxLineLength to Seq.lines");
        }
    }
}
