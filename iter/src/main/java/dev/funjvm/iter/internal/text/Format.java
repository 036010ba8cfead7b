package dev.funjvm.iter.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of file that is not text, and the bytes that it has at {@code offset}, one char for each. */
record Format(String name, int offset, String signature) {
    static final Format GZIP = new Format("a gzip file", "\37\u008B\b");

    private static final List<Format> KNOWN = List.of(
            GZIP,
            new Format("a zip archive (or an xlsx, docx or jar file)", "PK\3\4"),
            new Format("an empty zip archive", "PK\5\6"),
            new Format("a split zip archive", "PK\7\b"),
            new Format("a bzip2 file", "BZh"),
            new Format("an xz file", "\u00FD7zXZ"),
            new Format("a zstd (Zstandard) file", "(\u00B5/\u00FD"),
            new Format("an lz4 file", "\4\"M\30"),
            new Format("an lzip file", "LZIP\1"),
            new Format("a snappy file", "\u00FF\6\0\0sNaPpY"),
            new Format("a Unix compress (.Z) file", "\37\u009D"),
            new Format("a 7z archive", "7z\u00BC\u00AF"),
            new Format("a rar archive", "Rar!\32\7"),
            new Format("a tar archive", 257, "ustar\0"),
            new Format("a tar archive", 257, "ustar  \0"),
            new Format("an xls or other old Office file", "\u00D0\u00CF\21\u00E0"),
            new Format("a PDF document", "%PDF-"),
            new Format("a Parquet file", "PAR1\25"),
            new Format("an Avro file", "Obj\1"),
            new Format("an SQLite database", "SQLite format 3\0"),
            new Format("a PNG image", "\u0089PNG"),
            new Format("a JPEG image", "\u00FF\u00D8\u00FF"),
            new Format("a GIF image", "GIF8"),
            new Format("an ELF program", "\177ELF"),
            new Format("a Java class file", "\u00CA\u00FE\u00BA\u00BE"),
            new Format("a stream of serialized Java objects", "\u00AC\u00ED\0\5"));

    private Format(String name, String signature) {
        this(name, 0, signature);
    }

    /** Returns null for an unknown format, and for plain text that happens to start with the letters of a signature. */
    static @Nullable Format of(Head head) {
        for (Format format : KNOWN) {
            if (format.matches(head) && (head.kindsOfControls() > 0 || !head.isUtf8())) {
                return format;
            }
        }
        return null;
    }

    boolean matches(Head head) {
        return head.bytes().startsWith(signature, offset);
    }
}
