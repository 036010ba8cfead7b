package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A whole file.
 *
 * @param charset the one that the caller named, if any
 */
record FileText(Path file, @Nullable Charset charset) implements Text {
    @Override
    public LineReader open(int maxLineLength) throws IOException {
        // The files of /proc have a size of 0, and some of them no positions.
        OpenFile open = OpenFile.of(file, 1);
        return open == null
                ? new LineReader(new FileChars(OpenFile.stream(file), charset), null, maxLineLength)
                : new LineReader(new FileChars(open.asStream(), charset), () -> fromStart(open), maxLineLength);
    }

    /** Reads {@code open} once more, and leaves it open. */
    Chars fromStart(OpenFile open) {
        return new FileChars(open.range(0, Long.MAX_VALUE), charset);
    }

    @Override
    public UncheckedIOException failure(long line, IOException cause) {
        String where = line == NO_LINE ? file.toString() : file + ", line " + line;
        return new UncheckedIOException("cannot read " + where + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        return cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
    }
}
