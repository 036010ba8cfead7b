package dev.funjvm.iter.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The charset of a file, and how many bytes of byte-order mark come before its text. */
record Encoding(Charset charset, int markLength) {
    private static final int SAMPLE = 4096;

    /** A byte-order mark decides; without one, {@code fallback} does. */
    static Encoding detect(ByteBuffer head, Charset fallback) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName("UTF-32BE"), 4);
        }
        if (startsWith(head, 0xFF, 0xFE)) {
            return new Encoding(StandardCharsets.UTF_16LE, 2);
        }
        return startsWith(head, 0xFE, 0xFF) ? new Encoding(StandardCharsets.UTF_16BE, 2) : new Encoding(fallback, 0);
    }

    /**
     * Whether {@code head} has the NULs of UTF-16 or UTF-32 although this charset is neither. Such bytes are often
     * valid UTF-8, so decoding would not notice. A stray NUL in other text does not count.
     */
    boolean hidesWideText(ByteBuffer head) {
        if (markLength > 0
                || charset.name().contains("UTF-16")
                || charset.name().contains("UTF-32")) {
            return false;
        }
        int length = Math.min(head.limit(), SAMPLE);
        int[] nulsByParity = new int[2];
        for (int i = 0; i < length; i++) {
            nulsByParity[i % 2] += head.get(i) == 0 ? 1 : 0;
        }
        int most = Math.max(nulsByParity[0], nulsByParity[1]);
        int fewest = Math.min(nulsByParity[0], nulsByParity[1]);
        boolean aligned = most >= Math.min(2, length - 1) && most >= 8 * fewest && most * 64 >= length;
        return most > 0 && (aligned || (most + fewest) * 2 > length);
    }

    private static boolean startsWith(ByteBuffer head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.limit() || head.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
