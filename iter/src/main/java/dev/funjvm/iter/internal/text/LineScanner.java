package dev.funjvm.iter.internal.text;

import dev.funjvm.iter.internal.support.Interruption;
import java.io.Closeable;
import java.io.IOException;

/** Cuts a text at LF, CRLF and CR into pieces: whole lines, or the parts of a line that spans blocks. */
final class LineScanner implements Closeable {
    private final Chars in;
    private final char[] block = new char[1 << 14];
    private int filled;
    private int start;
    private int end = -1;
    private boolean afterCarriageReturn;
    private long line = 1;

    LineScanner(Chars in) {
        this.in = in;
    }

    /** Moves to the next piece; {@code false} at the end of the text. */
    boolean advance() throws IOException {
        if (endsLine()) {
            line++;
        }
        start = end + 1;
        if (!hasText()) {
            return false;
        }
        if (afterCarriageReturn && block[start] == '\n') {
            start++;
            if (!hasText()) {
                return false;
            }
        }
        end = nextBreak();
        afterCarriageReturn = endsLine() && block[end] == '\r';
        return true;
    }

    private boolean hasText() throws IOException {
        if (start >= filled) {
            end = -1;
            start = 0;
            Interruption.check("while reading lines");
            filled = in.read(block);
        }
        return filled > 0;
    }

    private int nextBreak() {
        char[] chars = block;
        for (int i = start; i < filled; i++) {
            char c = chars[i];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return i;
            }
        }
        return filled;
    }

    boolean endsLine() {
        return end >= 0 && end < filled;
    }

    /** The number of the line that the piece belongs to, from 1. */
    long line() {
        return line;
    }

    String text() {
        return new String(block, start, end - start);
    }

    int length() {
        return end - start;
    }

    int codePoints() {
        return Character.codePointCount(block, start, end - start);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
