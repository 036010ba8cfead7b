package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes a stream block by block. The text before a bad byte is delivered first, so the failure has a position. */
final class StrictDecoder implements Chars {
    static final int BLOCK_BYTES = 1 << 15;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.wrap(new byte[BLOCK_BYTES], 0, 0);
    private boolean endOfInput;
    private boolean flushed;

    StrictDecoder(InputStream in, CharsetDecoder decoder) {
        this.in = in;
        this.decoder = decoder;
    }

    @Override
    public int read(char[] block) throws IOException {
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

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        endOfInput = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
