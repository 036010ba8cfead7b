package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The text of a file from its start, unpacked and decoded as its first bytes say. */
final class FileChars implements Chars {
    private final InputStream file;
    private final @Nullable Charset named;
    private @Nullable InputStream unpacked;
    private @Nullable Chars decoded;

    FileChars(InputStream file, @Nullable Charset named) {
        this.file = file;
        this.named = named;
    }

    @Override
    public int read(char[] block) throws IOException {
        if (decoded == null) {
            decoded = start();
        }
        return decoded.read(block);
    }

    private Chars start() throws IOException {
        InputStream in = file;
        Head head = Head.read(in);
        if (Format.GZIP.matches(head)) {
            in = Gunzip.of(head.before(in, 0));
            unpacked = in;
            head = Head.read(in);
        }
        Format format = Format.of(head);
        if (format != null) {
            throw new IOException("it is " + format.name() + (unpacked == null ? "" : " inside gzip")
                    + ", and Seq.lines reads only text, plain or gzipped; pass it a Reader of the text within");
        }
        Encoding encoding = Encoding.detect(head, named);
        return new StrictDecoder(
                head.before(in, encoding.markLength()), encoding.charset().newDecoder());
    }

    @Override
    public void close() throws IOException {
        try (file) {
            if (unpacked != null) {
                unpacked.close();
            }
        }
    }
}
