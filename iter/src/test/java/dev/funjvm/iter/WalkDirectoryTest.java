package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links and POSIX permissions")
class WalkDirectoryTest {
    private static final Set<FileVisitOption> FOLLOW = Set.of(FileVisitOption.FOLLOW_LINKS);

    @TempDir
    Path root;

    @BeforeEach
    void createTree() throws IOException {
        Files.createFile(root.resolve("z"));
        Files.createDirectory(root.resolve("m"));
        Files.createFile(Files.createDirectories(root.resolve("a/b")).resolve("c"));
    }

    private List<String> names(Seq<Path> paths) {
        return paths.map(path -> root.relativize(path).toString()).toList();
    }

    private List<String> outcomes(Seq<Result<Path>> results) {
        return results.map(result -> result instanceof Result.Err<Path> err
                        ? err.error().orElseThrow().getClass().getSimpleName()
                        : root.relativize(result.orElseThrow()).toString())
                .toList();
    }

    @Test
    void listsDepthFirstByNameAndAfreshOnEachRun() throws IOException {
        Seq<Path> walk = Walk.directory(root);
        assertThat(names(walk)).containsExactly("", "a", "a/b", "a/b/c", "m", "z");

        Files.move(root.resolve("a"), root.resolve("n"));
        assertThat(names(walk.pull().rest())).containsExactly("", "m", "n", "n/b", "n/b/c", "z");
    }

    @Test
    void asksOnlyAboutFoldersBelowTheRoot() {
        List<Path> asked = new ArrayList<>();

        assertThat(names(Walk.directory(root, folder -> !asked.add(folder)))).containsExactly("", "a", "m", "z");
        assertThat(names(Seq.from(asked))).containsExactly("a", "m");
    }

    @Test
    void aFileIsItsOwnWalk() {
        assertThat(names(Walk.directory(root.resolve("z")))).containsExactly("z");
    }

    @Test
    void aMissingRootFailsTheRunAndNotTheCall() {
        Seq<Path> walk = Walk.directory(root.resolve("missing"));

        assertThatThrownBy(walk::count)
                .isInstanceOf(UncheckedIOException.class)
                .hasCauseInstanceOf(NoSuchFileException.class)
                .hasMessageContaining("missing");
    }

    @Test
    void goesOnAfterWhatChangesUnderIt() {
        Seq<Result<Path>> walk = Walk.directoryCatching(
                root,
                folder -> !folder.equals(root.resolve("a"))
                        || folder.toFile().renameTo(root.resolve("m/a").toFile()));

        assertThat(outcomes(walk)).containsExactly("", "a", "NoSuchFileException", "m", "m/a", "m/a/b", "m/a/b/c", "z");
    }

    @Test
    void goesOnAfterAFolderThatItMayNotRead() throws IOException {
        Path locked = Files.setPosixFilePermissions(root.resolve("m"), Set.of());
        assumeFalse(Files.isReadable(locked), "a superuser can read every folder");

        assertThat(outcomes(Walk.directoryCatching(root))).endsWith("m", "AccessDeniedException", "z");
    }

    @Test
    void doesNotCatchAFailureOfEnter() {
        RuntimeException failure = new UncheckedIOException(new IOException("from enter"));
        Seq<Result<Path>> walk = Walk.directoryCatching(root, folder -> {
            throw failure;
        });

        assertThatThrownBy(walk::count).isSameAs(failure);
    }

    @Test
    void followsOnlyTheRootLinkByDefault() throws IOException {
        Path link = Files.createSymbolicLink(root.resolve("m/link"), root.resolve("a"));

        assertThat(names(Walk.directory(root.resolve("m")))).containsExactly("m", "m/link");
        assertThat(names(Walk.directory(link))).containsExactly("m/link", "m/link/b", "m/link/b/c");
    }

    @Test
    void followsLinksAndReportsLoops() throws IOException {
        Path start = root.resolve("m");
        Files.createSymbolicLink(start.resolve("dangling"), root.resolve("missing"));
        Files.createSymbolicLink(start.resolve("link"), root.resolve("a/b"));
        Files.createSymbolicLink(root.resolve("a/b/back"), start);
        Files.createSymbolicLink(start.resolve("self"), start.resolve("self"));

        assertThat(outcomes(Walk.directoryCatching(start, FOLLOW, folder -> true)))
                .containsExactly(
                        "m", "m/dangling", "m/link", "m/link/back", "FileSystemLoopException", "m/link/c", "m/self");
        assertThatThrownBy(Walk.directory(start, FOLLOW, folder -> true)::count)
                .hasCauseInstanceOf(FileSystemLoopException.class);
    }

    @Test
    void walksAFileSystemWithoutFileKeys() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(root.resolve("files.zip"), Map.of("create", "true"))) {
            Files.createDirectories(zip.getPath("/x/y"));

            assertThat(Walk.directory(zip.getPath("/"), FOLLOW, folder -> true).toList())
                    .hasToString("[/, /x, /x/y]");
        }
    }
}
