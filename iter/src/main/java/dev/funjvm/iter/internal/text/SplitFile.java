package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file seen as blocks of bytes, any run of which can be read alone. A line belongs to the block that it starts in. */
final class SplitFile {
    static final int BLOCK_BYTES = 1 << 14;

    /** A smaller file has too few blocks to share out evenly. */
    static final int FEWEST_BYTES = 1 << 20;

    /** Lines seldom take uneven work, and what is made of them is often a large map, which is dear to combine. */
    static final int GRAIN_BLOCKS = (16 << 20) / BLOCK_BYTES;

    private final FileText whole;
    private final int maxLineLength;
    private final BasicFileAttributes original;
    private final Encoding encoding;
    private final LineBreaks breaks;

    private SplitFile(
            FileText whole, int maxLineLength, BasicFileAttributes original, Encoding encoding, LineBreaks breaks) {
        this.whole = whole;
        this.maxLineLength = maxLineLength;
        this.original = original;
        this.encoding = encoding;
        this.breaks = breaks;
    }

    /** Returns null for a file that has to be read from its start. */
    static @Nullable SplitFile of(FileText whole, int maxLineLength) {
        Path file = whole.file();
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            // Other file systems, such as a zip's, may skip bytes only by reading them.
            boolean seekable =
                    attributes.isRegularFile() && file.getFileSystem().equals(FileSystems.getDefault());
            if (!seekable || attributes.size() < FEWEST_BYTES) {
                return null;
            }
            try (InputStream in = Files.newInputStream(file)) {
                Encoding encoding =
                        Encoding.detect(ByteBuffer.wrap(in.readNBytes(StrictDecoder.BLOCK_BYTES)), whole.charset());
                LineBreaks breaks = LineBreaks.of(encoding.charset());
                return breaks == null ? null : new SplitFile(whole, maxLineLength, attributes, encoding, breaks);
            }
        } catch (IOException reportedWhenRead) {
            return null;
        }
    }

    long blockCount() {
        return (original.size() - 1) / BLOCK_BYTES + 1;
    }

    /** The lines that start in the blocks from {@code from} to just before {@code to}. */
    Text blocks(long from, long to) {
        return new Stretch(from * BLOCK_BYTES, to == blockCount() ? Long.MAX_VALUE : to * BLOCK_BYTES);
    }

    /** Each stretch opens the file anew, and must not find another in its place. */
    private InputStream openSameFile() throws IOException {
        BasicFileAttributes current = Files.readAttributes(whole.file(), BasicFileAttributes.class);
        if (!Objects.equals(current.fileKey(), original.fileKey()) || current.size() < original.size()) {
            throw new IOException("the file was replaced or cut short while it was being read");
        }
        return Files.newInputStream(whole.file());
    }

    private long nextLineStart(long from, long limit) throws IOException {
        try (InputStream in = openSameFile()) {
            return breaks.nextLineStart(in, from, limit);
        }
    }

    private final class Stretch implements Text {
        private final long from;
        private final long to;

        /** Both are positions in bytes; {@code to} is {@link Long#MAX_VALUE} for the end of the file. */
        Stretch(long from, long to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public Chars open() throws IOException {
            long start = from == 0 ? encoding.markLength() : nextLineStart(from, to);
            if (start == to) {
                return StrictDecoder.of(InputStream.nullInputStream(), 0, decoder());
            }
            return read(start, end(), decoder());
        }

        private long end() throws IOException {
            return to == Long.MAX_VALUE ? to : nextLineStart(to, Long.MAX_VALUE);
        }

        private CharsetDecoder decoder() {
            CharsetDecoder decoder = encoding.charset().newDecoder();
            if (from > 0) {
                // A fresh decoder might take a line's first character for a byte-order mark.
                decoder.decode(encoding.charset().encode("\n"), CharBuffer.allocate(1), false);
            }
            return decoder;
        }

        private Chars read(long start, long end, CharsetDecoder decoder) throws IOException {
            InputStream in = openSameFile();
            try {
                in.skipNBytes(start);
                return StrictDecoder.of(in, end - start, decoder);
            } catch (IOException | RuntimeException failure) {
                try (in) {
                    throw failure;
                }
            }
        }

        @Override
        public boolean isRepeatable() {
            return true;
        }

        /**
         * Reads the file again from its start, as nobody has counted the lines before this stretch. That also finds the
         * first bad line, the one that a sequential run names.
         */
        @Override
        public UncheckedIOException failure(long line, IOException cause) {
            boolean inTheText = cause instanceof BadText || cause instanceof LineReader.TooLong;
            if (inTheText) {
                try (LineReader reader = new LineReader(whole, maxLineLength)) {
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
