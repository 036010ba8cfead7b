package dev.funjvm.iter.internal.walk;

import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** What a directory walk meets: a path, or a failure in its place. */
public sealed interface FileNode {
    Path pathOrThrow();

    Result<Path> toResult();

    /** A path that could be read; the root has no {@code parent}. */
    record Found(
            Path path,
            BasicFileAttributes attributes,
            @Nullable Found parent) implements FileNode {
        @Override
        public Path pathOrThrow() {
            return path;
        }

        @Override
        public Result<Path> toResult() {
            return Result.ok(path);
        }
    }

    /** Stands for a path that could not be read, or for the contents of a folder that could not be opened. */
    record Failed(IOException failure) implements FileNode {
        @Override
        public Path pathOrThrow() {
            throw new UncheckedIOException(failure);
        }

        @Override
        public Result<Path> toResult() {
            return Result.err(failure);
        }
    }
}
