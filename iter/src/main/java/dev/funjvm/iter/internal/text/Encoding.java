package dev.funjvm.iter.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The charset of a file, and how many bytes of byte-order mark come before its text. */
record Encoding(Charset charset, int markLength) {
    /** Text has a few at most, as separators; 100 random bytes have more. */
    private static final int MOST_KINDS_OF_CONTROLS = 5;

    /**
     * A byte-order mark decides; without one, the {@code named} charset does; and without that it is UTF-8.
     *
     * @throws BadText if UTF-8 was only assumed, and {@code head} speaks against it
     */
    static Encoding detect(Head head, @Nullable Charset named) throws BadText {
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
        if (startsWith(head, 0xFE, 0xFF)) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        }
        if (named == null && looksWide(withoutHole(head.bytes()))) {
            throw new BadText("the text is full of NUL bytes, so it is binary, or UTF-16 without a byte-order mark;"
                    + " pass UTF_16LE or UTF_16BE to Seq.lines for UTF-16, or UTF_8 to read it as it is");
        }
        if (named == null && head.kindsOfControls() > MOST_KINDS_OF_CONTROLS && !head.isUtf8()) {
            throw new BadText(
                    "the bytes are full of control characters and not valid UTF-8, so the file is binary or"
                            + " compressed, or UTF-16 without a byte-order mark; pass UTF_16LE or UTF_16BE to Seq.lines for UTF-16");
        }
        return new Encoding(named == null ? UTF_8 : named, 0);
    }

    /** A log that was emptied under its writer starts with a run of NULs, longer than any in wide text. */
    private static String withoutHole(String head) {
        int nuls = 0;
        while (nuls < head.length() && head.charAt(nuls) == 0) {
            nuls++;
        }
        return nuls < Integer.BYTES ? head : head.substring(nuls);
    }

    /**
     * Whether {@code head} has the NULs of UTF-16 or UTF-32. Such bytes are often valid UTF-8, so decoding would not
     * notice. A stray NUL in other text does not count.
     */
    private static boolean looksWide(String head) {
        int length = head.length();
        int[] nulsByParity = new int[2];
        for (int i = 0; i < length; i++) {
            nulsByParity[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        int most = Math.max(nulsByParity[0], nulsByParity[1]);
        int fewest = Math.min(nulsByParity[0], nulsByParity[1]);
        boolean aligned = most >= Math.min(2, length - 1) && most >= 8 * fewest && most * 64 >= length;
        return most > 0 && (aligned || (most + fewest) * 2 > length);
    }

    private static boolean startsWith(Head head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.bytes().length() || head.bytes().charAt(i) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
