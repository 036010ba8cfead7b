package dev.funjvm.iter.internal.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks every member of a gzip stream, or fails. The JDK's class ends in silence where a later member has a damaged
 * header, and where a pipe has not delivered that header yet.
 */
final class Gunzip extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Packed packed;

    /** How far the inflater has been fed. */
    private long fed;

    private Gunzip(Packed packed) throws IOException {
        super(packed, StrictDecoder.BLOCK_BYTES);
        this.packed = packed;
    }

    static InputStream of(InputStream in) throws IOException {
        try {
            return new Gunzip(new Packed(in));
        } catch (EOFException | ZipException failure) {
            throw explained(failure);
        }
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        fed = packed.position;
    }

    @Override
    public int read(byte[] block, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(block, offset, length);
        } catch (EOFException | ZipException failure) {
            throw explained(failure);
        }
        if (count < 0 && packed.hasDataFrom(fed - inf.getRemaining() + TRAILER_BYTES)) {
            throw new IOException("the gzip data is followed by bytes that are damaged, cut short or not gzip");
        }
        return count;
    }

    private static IOException explained(IOException failure) {
        String problem = failure instanceof EOFException
                ? "cut short; the file is incomplete, or still being written"
                : "damaged (" + failure.getMessage() + ")";
        return new IOException("the gzip data is " + problem, failure);
    }

    /** The packed bytes, counted. */
    private static final class Packed extends FilterInputStream {
        private long position;
        private long endOfData;

        Packed(InputStream in) {
            super(in);
        }

        /** Whether anything but a padding of zeros stands at or after {@code start}. */
        boolean hasDataFrom(long start) throws IOException {
            byte[] block = new byte[512];
            while (endOfData <= start && read(block, 0, block.length) >= 0) {
                // Reading moves the end of the data.
            }
            return endOfData > start;
        }

        /** Makes the JDK look for another member, rather than take a pause for the end. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] block, int offset, int length) throws IOException {
            int count = in.read(block, offset, length);
            int data = count;
            while (data > 0 && block[offset + data - 1] == 0) {
                data--;
            }
            if (data > 0) {
                endOfData = position + data;
            }
            position += Math.max(count, 0);
            return count;
        }
    }
}
