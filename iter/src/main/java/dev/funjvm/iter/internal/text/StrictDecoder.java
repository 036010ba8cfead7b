package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes a stream block by block. The text before a bad byte is delivered first, so the failure has a position. */
final class StrictDecoder {
    private final InputStream in;
    private final Charset fallback;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15).limit(0);
    private @Nullable CharsetDecoder decoder;
    private boolean endOfInput;
    private boolean flushed;

    StrictDecoder(InputStream in, Charset fallback) {
        this.in = in;
        this.fallback = fallback;
    }

    /** Fills the start of {@code block} and returns how many characters it got; 0 at the end. */
    int read(char[] block) throws IOException {
        if (decoder == null) {
            decoder = start();
        }
        CharBuffer chars = CharBuffer.wrap(block);
        while (!flushed) {
            CoderResult result = decoder.decode(bytes, chars, endOfInput);
            if (chars.position() > 0) {
                break;
            }
            if (result.isError()) {
                throw new BadText("the bytes are not valid " + decoder.charset()
                        + "; pass the file's real charset to Seq.lines, or save the file as UTF-8");
            }
            if (endOfInput) {
                decoder.flush(chars);
                flushed = true;
            } else {
                readBytes();
            }
        }
        return chars.position();
    }

    private CharsetDecoder start() throws IOException {
        while (bytes.limit() < 4 && !endOfInput) {
            readBytes();
        }
        Encoding encoding = Encoding.detect(bytes, fallback);
        if (encoding.hidesWideText(bytes)) {
            throw new BadText("the text is full of NUL bytes, so it is binary, or UTF-16 without a byte-order mark;"
                    + " for UTF-16, pass UTF_16LE or UTF_16BE to Seq.lines");
        }
        bytes.position(encoding.markLength());
        return encoding.charset().newDecoder();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        endOfInput = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    /** The JDK's type for undecodable text, with a message that says what to do. */
    static final class BadText extends CharacterCodingException {
        private static final long serialVersionUID = 1;

        private final String message;

        BadText(String message) {
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }
}
