package dev.funjvm.iter.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that is opened once and read at any position by any thread, whatever becomes of its name meanwhile. */
final class OpenFile implements Closeable {
    private final Path path;
    private final BasicFileAttributes original;
    private final FileChannel channel;

    private OpenFile(Path path, BasicFileAttributes original) throws IOException {
        this.path = path;
        this.original = original;
        this.channel = FileChannel.open(path);
    }

    /** Returns null for a file of fewer than {@code fewestBytes}, and for one that has no positions, such as a pipe. */
    static @Nullable OpenFile of(Path path, long fewestBytes) throws IOException {
        // Other file systems, such as a zip's, may skip bytes only by reading them.
        if (!isLocal(path)) {
            return null;
        }
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        return attributes.isRegularFile() && attributes.size() >= fewestBytes ? new OpenFile(path, attributes) : null;
    }

    /** Opens any file, to read from its start. An interrupt ends a wait for a pipe, which Files.newInputStream's would not. */
    static InputStream stream(Path path) throws IOException {
        return isLocal(path) ? Channels.newInputStream(FileChannel.open(path)) : Files.newInputStream(path);
    }

    private static boolean isLocal(Path path) {
        return path.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Reads from the start, and closes this file when it is closed. */
    InputStream asStream() {
        return Channels.newInputStream(channel);
    }

    /** The size that the file had when it was opened. */
    long size() {
        return original.size();
    }

    /** The bytes from {@code start} to just before {@code end}, or to the file's end. Closing them leaves it open. */
    InputStream range(long start, long end) {
        return new Range(start, end);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static IOException changed() {
        return new IOException("the file was replaced or cut short while it was being read");
    }

    private final class Range extends InputStream {
        private final long end;
        private long position;
        private @Nullable FileChannel own;

        Range(long start, long end) {
            this.position = start;
            this.end = end;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] block, int offset, int length) throws IOException {
            if (position >= end) {
                return -1;
            }
            int count = fetch(block, offset, (int) Math.min(length, end - position));
            if (count < 0 && position < size()) {
                throw changed();
            }
            position += Math.max(count, 0);
            return count;
        }

        /** The shared channel is closed for a part that outlives its run, and by an interrupt of any of its readers. */
        private int fetch(byte[] block, int offset, int length) throws IOException {
            try {
                return (own == null ? channel : own).read(ByteBuffer.wrap(block, offset, length), position);
            } catch (ClosedChannelException closed) {
                if (own != null || Thread.currentThread().isInterrupted()) {
                    throw closed;
                }
                own = openAgain();
                return fetch(block, offset, length);
            }
        }

        private FileChannel openAgain() throws IOException {
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            if (!Objects.equals(key, original.fileKey())) {
                throw changed();
            }
            return FileChannel.open(path);
        }

        @Override
        public void close() throws IOException {
            if (own != null) {
                own.close();
            }
        }
    }
}
