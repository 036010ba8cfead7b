package dev.funjvm.iter.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes a stream block by block. The text before a bad byte is delivered first, so the failure has a position. */
final class StrictDecoder implements Chars {
    static final int BLOCK_BYTES = 1 << 15;

    private final InputStream in;
    private final @Nullable Charset named;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
    private @Nullable CharsetDecoder decoder;
    private long allowance;
    private boolean endOfInput;
    private boolean flushed;

    private StrictDecoder(InputStream in, long length, @Nullable Charset named, @Nullable CharsetDecoder decoder) {
        this.in = in;
        this.allowance = length;
        this.named = named;
        this.decoder = decoder;
    }

    /** Reads all of {@code in}, in the encoding that {@link Encoding#detect} finds at its start. */
    static StrictDecoder detecting(InputStream in, @Nullable Charset named) {
        return new StrictDecoder(in, Long.MAX_VALUE, named, null);
    }

    /** Reads the next {@code length} bytes of {@code in}. */
    static StrictDecoder of(InputStream in, long length, CharsetDecoder decoder) {
        return new StrictDecoder(in, length, null, decoder);
    }

    @Override
    public int read(char[] block) throws IOException {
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
        while (bytes.limit() < Encoding.LONGEST_MARK && !endOfInput) {
            readBytes();
        }
        Encoding encoding = Encoding.detect(bytes, named);
        bytes.position(encoding.markLength());
        return encoding.charset().newDecoder();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int most = (int) Math.min(bytes.remaining(), allowance);
        int count = allowance == 0 ? -1 : in.read(bytes.array(), bytes.position(), most);
        endOfInput = count < 0;
        allowance -= Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
