package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;

/** What a reader has left, less the byte-order mark that most readers leave in. */
final class ReaderText implements Text, Chars {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader reader;
    private boolean started;

    ReaderText(Reader reader) {
        this.reader = reader;
    }

    @Override
    public LineReader open(int maxLineLength) {
        return new LineReader(this, null, maxLineLength);
    }

    /** A reader that fails drops the block that it was working on, so the line of its failure is unknown. */
    @Override
    public UncheckedIOException failure(long line, IOException cause) {
        if (cause instanceof LineReader.TooLong) {
            return new UncheckedIOException(
                    "cannot read line " + line + " of the reader: " + cause.getMessage(), cause);
        }
        String advice = cause instanceof CharacterCodingException
                ? "; its bytes are not valid in its charset, and Seq.lines of a Path would tell where"
                : "";
        return new UncheckedIOException(
                "cannot " + (line == NO_LINE ? "close" : "read") + " the reader: " + cause + advice, cause);
    }

    @Override
    public int read(char[] block) throws IOException {
        int count = readSome(block, 0, block.length - 1);
        if (!started && count > 0 && block[0] == BYTE_ORDER_MARK) {
            System.arraycopy(block, 1, block, 0, --count);
            count = count > 0 ? count : readSome(block, 0, block.length - 1);
        }
        started = true;
        return count > 0 && Character.isHighSurrogate(block[count - 1]) ? count + readSome(block, count, 1) : count;
    }

    private int readSome(char[] block, int offset, int most) throws IOException {
        int count;
        do {
            count = reader.read(block, offset, most);
        } while (count == 0);
        return Math.max(count, 0);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
