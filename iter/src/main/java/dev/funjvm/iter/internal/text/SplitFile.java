package dev.funjvm.iter.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open file seen as blocks of bytes, any run of which can be read alone. A line belongs to the block that it starts
 * in, and whatever is appended meanwhile belongs with the line that was the last.
 */
final class SplitFile implements Closeable {
    static final int BLOCK_BYTES = 1 << 14;

    /** A smaller file has too few blocks to share out evenly. */
    static final int FEWEST_BYTES = 1 << 20;

    /** Lines seldom take uneven work, and what is made of them is often a large map, which is dear to combine. */
    static final int GRAIN_BLOCKS = (16 << 20) / BLOCK_BYTES;

    private final FileText whole;
    private final OpenFile file;
    private final int maxLineLength;
    private final Encoding encoding;
    private final LineBreaks breaks;

    private SplitFile(FileText whole, OpenFile file, int maxLineLength, Encoding encoding, LineBreaks breaks) {
        this.whole = whole;
        this.file = file;
        this.maxLineLength = maxLineLength;
        this.encoding = encoding;
        this.breaks = breaks;
    }

    /** Returns null for a file that has to be read from its start. */
    static @Nullable SplitFile open(FileText whole, int maxLineLength) {
        try {
            OpenFile file = OpenFile.of(whole.file(), FEWEST_BYTES);
            return file == null ? null : splitOrClose(whole, file, maxLineLength);
        } catch (IOException reportedWhenRead) {
            return null;
        }
    }

    private static @Nullable SplitFile splitOrClose(FileText whole, OpenFile file, int maxLineLength)
            throws IOException {
        LineBreaks breaks = null;
        try (InputStream in = file.range(0, file.size())) {
            Head head = Head.read(in);
            Encoding encoding = Encoding.detect(head, whole.charset());
            breaks = Format.of(head) == null ? LineBreaks.of(encoding.charset()) : null;
            return breaks == null ? null : new SplitFile(whole, file, maxLineLength, encoding, breaks);
        } finally {
            if (breaks == null) {
                file.close();
            }
        }
    }

    long blockCount() {
        return (file.size() - 1) / BLOCK_BYTES + 1;
    }

    /** The lines that start in the blocks from {@code from} to just before {@code to}. */
    Text blocks(long from, long to) {
        return new Stretch(from * BLOCK_BYTES, Math.min(to * BLOCK_BYTES, file.size()));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private final class Stretch implements Text {
        private final long from;
        private final long to;

        /** Both are positions in bytes. */
        Stretch(long from, long to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public LineReader open(int maxLineLength) throws IOException {
            long start = from == 0 ? encoding.markLength() : breaks.nextLineStart(file, from, to);
            long end = start == to ? to : endOfLastLine();
            Supplier<Chars> chars = () -> new StrictDecoder(file.range(start, end), decoder());
            return new LineReader(chars.get(), chars, maxLineLength);
        }

        /** Only the bytes that were there at the start decide, so that all stretches agree while the file grows. */
        private long endOfLastLine() throws IOException {
            long next = to == file.size() ? to : breaks.nextLineStart(file, to, file.size());
            return next == file.size() ? Long.MAX_VALUE : next;
        }

        private CharsetDecoder decoder() {
            CharsetDecoder decoder = encoding.charset().newDecoder();
            if (from > 0) {
                // A fresh decoder might take a line's first character for a byte-order mark.
                decoder.decode(encoding.charset().encode("\n"), CharBuffer.allocate(1), false);
            }
            return decoder;
        }

        /**
         * Reads the file again from its start, as nobody has counted the lines before this stretch. That also finds the
         * first bad line, the one that a sequential run names.
         */
        @Override
        public UncheckedIOException failure(long line, IOException cause) {
            boolean inTheText = cause instanceof BadText || cause instanceof LineReader.TooLong;
            if (inTheText) {
                try (LineReader reader = new LineReader(whole.fromStart(file), null, maxLineLength)) {
                    try {
                        reader.skipAll();
                    } catch (IOException first) {
                        return whole.failure(reader.line(), first);
                    }
                } catch (IOException later) {
                    cause.addSuppressed(later);
                }
            }
            return whole.failure(NO_LINE, cause);
        }
    }
}
