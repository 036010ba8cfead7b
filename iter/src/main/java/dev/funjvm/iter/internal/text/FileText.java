package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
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
    public Chars open() throws IOException {
        return StrictDecoder.detecting(Files.newInputStream(file), charset);
    }

    @Override
    public boolean isRepeatable() {
        return Files.isRegularFile(file);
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
