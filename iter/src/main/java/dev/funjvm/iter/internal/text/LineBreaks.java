package dev.funjvm.iter.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the start of a line among undecoded bytes. That is safe in a charset which has no shift states, and in which
 * the code units of LF and CR are never part of another character.
 */
final class LineBreaks {
    /** Charsets with characters of several bytes, none of which is below the space. */
    private static final Set<String> ASCII_BREAKS = Set.of(
            "UTF-8",
            "Shift_JIS",
            "windows-31j",
            "EUC-JP",
            "EUC-KR",
            "x-windows-949",
            "GB2312",
            "GBK",
            "GB18030",
            "Big5");

    private static final int BLOCK_BYTES = 1 << 10;

    private final int unitBytes;
    private final ByteOrder order;

    /** The character for each byte, where LF and CR may be other bytes than in ASCII. */
    private final @Nullable String table;

    private LineBreaks(int unitBytes, ByteOrder order, @Nullable String table) {
        this.unitBytes = unitBytes;
        this.order = order;
        this.table = table;
    }

    /** Returns null for a charset in which only decoding from the start can tell. */
    static @Nullable LineBreaks of(Charset charset) {
        return switch (charset.name()) {
            case "UTF-16", "UTF-16BE" -> new LineBreaks(2, ByteOrder.BIG_ENDIAN, null);
            case "UTF-16LE" -> new LineBreaks(2, ByteOrder.LITTLE_ENDIAN, null);
            case "UTF-32", "UTF-32BE" -> new LineBreaks(4, ByteOrder.BIG_ENDIAN, null);
            case "UTF-32LE" -> new LineBreaks(4, ByteOrder.LITTLE_ENDIAN, null);
            default -> ofBytes(charset);
        };
    }

    private static @Nullable LineBreaks ofBytes(Charset charset) {
        if (ASCII_BREAKS.contains(charset.name())) {
            return new LineBreaks(1, ByteOrder.BIG_ENDIAN, null);
        }
        if (!charset.canEncode() || charset.newEncoder().maxBytesPerChar() > 1) {
            return null;
        }
        byte[] everyByte = new byte[1 << Byte.SIZE];
        for (int i = 0; i < everyByte.length; i++) {
            everyByte[i] = (byte) i;
        }
        String table = new String(everyByte, charset);
        return table.length() == everyByte.length ? new LineBreaks(1, ByteOrder.BIG_ENDIAN, table) : null;
    }

    /**
     * Returns where the first line starts that starts at or after {@code from}; or {@code limit}, if none does before
     * it. {@code from} is a positive multiple of the code unit's size.
     */
    long nextLineStart(OpenFile file, long from, long limit) throws IOException {
        try (InputStream in = new BufferedInputStream(file.range(from - unitBytes, Long.MAX_VALUE), BLOCK_BYTES)) {
            int previous = 0;
            for (long position = from - unitBytes; position < limit; position += unitBytes) {
                int unit = nextUnit(in);
                if (previous == '\n' || (previous == '\r' && unit != '\n')) {
                    return position;
                }
                previous = unit;
            }
            return limit;
        }
    }

    private int nextUnit(InputStream in) throws IOException {
        int unit = 0;
        for (int i = 0; i < unitBytes; i++) {
            int next = in.read() & 0xFF;
            unit = order.equals(ByteOrder.BIG_ENDIAN) ? (unit << Byte.SIZE) | next : unit | (next << (i * Byte.SIZE));
        }
        return table == null ? unit : table.charAt(unit);
    }
}
