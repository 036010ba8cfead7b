package dev.funjvm.iter.internal.text;

import java.io.Closeable;
import java.io.IOException;

/** One reading of a {@link Text}, block by block. */
interface Chars extends Closeable {
    /** Fills the start of {@code block} with whole code points, and returns how many chars that took; 0 at the end. */
    int read(char[] block) throws IOException;
}
