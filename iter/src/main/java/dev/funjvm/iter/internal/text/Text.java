package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Where lines come from: a file, a stretch of one, or a reader. */
interface Text {
    /** Stands for the line of a failure to open or to close. */
    long NO_LINE = 0;

    LineReader open(int maxLineLength) throws IOException;

    /** Says where and why reading failed. {@code line} counts from 1, from the start of this text. */
    UncheckedIOException failure(long line, IOException cause);
}
