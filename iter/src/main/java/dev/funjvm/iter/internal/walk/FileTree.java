package dev.funjvm.iter.internal.walk;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.support.Interruption;
import dev.funjvm.iter.internal.walk.FileNode.Failed;
import dev.funjvm.iter.internal.walk.FileNode.Found;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A directory seen as a tree whose failures are leaves. */
public final class FileTree {
    private final Path root;
    private final boolean followLinks;
    private final Predicate<? super Path> enter;

    public FileTree(Path root, Set<FileVisitOption> options, Predicate<? super Path> enter) {
        this.root = requireNonNull(root, "root is null");
        this.followLinks = requireNonNull(options, "options is null").contains(FileVisitOption.FOLLOW_LINKS);
        this.enter = requireNonNull(enter, "enter is null");
    }

    public FileNode readRoot() {
        return read(root, null);
    }

    /** Lists a folder at once, so that no handle stays open, and reads each entry only when the walk reaches it. */
    public Iterable<FileNode> children(FileNode node) {
        if (!(node instanceof Found folder) || !shouldEnter(folder)) {
            return List.of();
        }
        try {
            if (followLinks) {
                refuseLoop(folder);
            }
            List<Path> entries = sortedEntries(folder.path());
            return () -> entries.stream().map(entry -> read(entry, folder)).iterator();
        } catch (IOException unreadable) {
            return List.of(new Failed(unreadable));
        }
    }

    private boolean shouldEnter(Found found) {
        return found.attributes().isDirectory() && (found.parent() == null || enter.test(found.path()));
    }

    private FileNode read(Path path, @Nullable Found parent) {
        Interruption.check("while walking a directory");
        try {
            return new Found(
                    path, followLinks || parent == null ? targetAttributes(path) : ownAttributes(path), parent);
        } catch (IOException unreadable) {
            return new Failed(unreadable);
        }
    }

    private static BasicFileAttributes targetAttributes(Path path) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException maybeLinkToNowhere) {
            // A link may dangle, loop, or lead through a file or a locked folder, and is still there to list.
            return ownAttributes(path);
        }
    }

    private static BasicFileAttributes ownAttributes(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    private static void refuseLoop(Found folder) throws IOException {
        Object key = folder.attributes().fileKey();
        for (Found ancestor = folder.parent(); ancestor != null; ancestor = ancestor.parent()) {
            // Some file systems have no keys, Windows among them.
            if (key == null
                    ? Files.isSameFile(folder.path(), ancestor.path())
                    : key.equals(ancestor.attributes().fileKey())) {
                throw new FileSystemLoopException(folder.path().toString());
            }
        }
    }

    private static List<Path> sortedEntries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (DirectoryIteratorException midway) {
            throw midway.getCause();
        }
        Collections.sort(entries);
        return entries;
    }
}
