package dev.funjvm.iter.internal.text;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Interruption;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a text, which each run opens and closes. */
public final class LinesSource extends Source<String> implements Splittable<String> {
    public static final int DEFAULT_MAX_LINE_LENGTH = 64 << 20;

    /** Short for a line, because a pipeline over lines usually goes on to their words or fields. */
    private static final int BYTES_PER_ELEMENT = 16;

    private final Text text;
    private final int maxLineLength;

    private LinesSource(Text text, int maxLineLength) {
        super(null);
        this.text = text;
        this.maxLineLength = Checks.positive(maxLineLength, "maxLineLength");
    }

    /** Assumes UTF-8, and refuses a file that looks like something else. */
    public static LinesSource of(Path file) {
        return new LinesSource(new FileText(requireNonNull(file, "file is null"), null), DEFAULT_MAX_LINE_LENGTH);
    }

    public static LinesSource of(Path file, Charset charset, int maxLineLength) {
        Text text = new FileText(requireNonNull(file, "file is null"), requireNonNull(charset, "charset is null"));
        return new LinesSource(text, maxLineLength);
    }

    /** The result is for one run. */
    public static LinesSource of(Reader reader, int maxLineLength) {
        return new LinesSource(new ReaderText(requireNonNull(reader, "reader is null")), maxLineLength);
    }

    @Override
    public long expectedDraws() {
        try {
            return text instanceof FileText whole ? Files.size(whole.file()) / BYTES_PER_ELEMENT : UNKNOWN;
        } catch (IOException reportedWhenOpened) {
            return UNKNOWN;
        }
    }

    @Override
    public @Nullable Extent<String> extent() {
        SplitFile file = text instanceof FileText whole ? SplitFile.open(whole, maxLineLength) : null;
        return file == null
                ? null
                : new Extent<>(
                        file.blockCount(),
                        SplitFile.GRAIN_BLOCKS,
                        (from, to) -> new LinesSource(file.blocks(from, to), maxLineLength),
                        () -> release(file));
    }

    @Override
    protected Driver link(Sink<? super String> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable LineReader reader;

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
                        reader = text.open(maxLineLength);
                        run.holdResource();
                    }
                    return reader.readLine();
                } catch (IOException e) {
                    Interruption.check("while reading lines");
                    throw text.failure(reader == null ? Text.NO_LINE : reader.line(), e);
                }
            }

            @Override
            public void close() {
                if (reader != null) {
                    release(reader);
                }
            }
        };
    }

    private void release(Closeable open) {
        Closing.release(() -> {
            try {
                open.close();
            } catch (IOException e) {
                throw text.failure(Text.NO_LINE, e);
            }
        });
    }
}
