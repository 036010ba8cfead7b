package dev.funjvm.iter.internal.text;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.support.Checks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, which each run opens and closes. */
public final class LinesSource extends Source<String> {
    public static final int DEFAULT_MAX_LINE_LENGTH = 64 << 20;

    /** Short for a line, because a pipeline over lines usually goes on to their words or fields. */
    private static final int BYTES_PER_ELEMENT = 16;

    private final Path file;
    private final Charset charset;
    private final int maxLineLength;

    public LinesSource(Path file, Charset charset, int maxLineLength) {
        super(null);
        this.file = requireNonNull(file, "file is null");
        this.charset = requireNonNull(charset, "charset is null");
        this.maxLineLength = Checks.positive(maxLineLength, "maxLineLength");
    }

    @Override
    public long expectedDraws() {
        try {
            return Files.size(file) / BYTES_PER_ELEMENT;
        } catch (IOException reportedWhenOpened) {
            return UNKNOWN;
        }
    }

    @Override
    protected Driver link(Sink<? super String> downstream, Run run) {
        return new LinesDriver(this, downstream, run);
    }

    private UncheckedIOException failure(@Nullable LineReader reader, IOException cause) {
        String where = reader == null ? file.toString() : file + ", line " + reader.line();
        return new UncheckedIOException("cannot read " + where + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        return cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
    }

    private static final class LinesDriver extends Driver {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final LinesSource source;
        private final Sink<? super String> downstream;
        private final Run run;
        private @Nullable LineReader reader;

        LinesDriver(LinesSource source, Sink<? super String> downstream, Run run) {
            this.source = source;
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            for (String line = readLine(); line != null; line = readLine()) {
                if (!EXACT.downstream(downstream).accept(line)) {
                    return false;
                }
            }
            return true;
        }

        private @Nullable String readLine() {
            try {
                if (reader == null) {
                    reader = new LineReader(source.file, source.charset, source.maxLineLength);
                    run.holdResource();
                }
                return reader.readLine();
            } catch (IOException e) {
                throw source.failure(reader, e);
            }
        }

        @Override
        public void close() {
            try {
                if (reader != null) {
                    reader.close();
                }
            } catch (IOException e) {
                throw source.failure(null, e);
            }
        }
    }
}
