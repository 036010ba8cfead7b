package dev.funjvm.iter.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * The first bytes of a stream, by which its format and its encoding are known.
 *
 * @param bytes one char for each byte
 */
record Head(String bytes) {
    /** Enough for any byte-order mark. */
    private static final int FEWEST = 4;

    private static final int MOST = 4096;

    /** Bell, backspace, tab, the line and page breaks, and escape. */
    private static final String CONTROLS_OF_TEXT = "\7\b\t\n\13\f\r\33";

    /** Takes what {@code in} has ready, so that the first line of a slow pipe is not held up. */
    static Head read(InputStream in) throws IOException {
        byte[] block = new byte[MOST];
        int length = 0;
        for (int count = 0; count >= 0 && length < FEWEST; length += Math.max(count, 0)) {
            count = in.read(block, length, MOST - length);
        }
        return new Head(new String(block, 0, length, ISO_8859_1));
    }

    /** The stream as it was before this head was read from it, less the first {@code skipped} bytes. */
    InputStream before(InputStream rest, int skipped) throws IOException {
        byte[] unread = bytes.substring(skipped).getBytes(ISO_8859_1);
        PushbackInputStream whole = new PushbackInputStream(rest, MOST) {
            /** Gives the head alone, because asking for more may wait. */
            @Override
            public int read(byte[] block, int offset, int length) throws IOException {
                return super.read(block, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
            }
        };
        whole.unread(unread);
        return whole;
    }

    /** A character that the head cuts in two does not count against it. */
    boolean isUtf8() {
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)), CharBuffer.allocate(bytes.length()), false)
                .isError();
    }

    /** How many different control characters there are, besides those that are usual in text. */
    int kindsOfControls() {
        int seen = 0;
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            if (c < ' ' && CONTROLS_OF_TEXT.indexOf(c) < 0) {
                seen |= 1 << c;
            }
        }
        return Integer.bitCount(seen);
    }
}
