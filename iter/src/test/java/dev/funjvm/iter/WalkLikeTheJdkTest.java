package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@link Walk#directory} against {@link Files#walk} on random trees. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
class WalkLikeTheJdkTest {
    private static final List<String> NAMES = List.of("a", ".hidden", "two words", "line\nbreak", "-*?", "\\");

    @Test
    void listsTheSameWithAndWithoutFollowingLinks(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            List<Path> paths = grow(Files.createDirectory(folder.resolve("tree" + seed)), new SplittableRandom(seed));
            for (Path root : paths) {
                compare(root, Set.of(FileVisitOption.FOLLOW_LINKS));
                // A root that links to a folder is entered, which the JDK does only when it follows all links.
                if (!(Files.isSymbolicLink(root) && Files.isDirectory(root))) {
                    compare(root, Set.of());
                }
            }
        }
    }

    private static void compare(Path root, Set<FileVisitOption> options) throws IOException {
        List<String> listed = new ArrayList<>();
        for (Result<Path> result : Walk.directoryCatching(root, options, any -> true)) {
            if (result.isOk()) {
                listed.add(result.orElseThrow().toString());
            } else {
                // The link that closes a loop is listed just before its failure.
                listed.set(listed.size() - 1, loop(result.error().orElseThrow()));
            }
        }

        assertThat(listed).as("%s with %s", root, options).containsExactlyInAnyOrderElementsOf(byTheJdk(root, options));
    }

    private static List<String> byTheJdk(Path root, Set<FileVisitOption> options) throws IOException {
        List<String> listed = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(root, options.toArray(FileVisitOption[]::new))) {
            Iterator<Path> paths = walk.iterator();
            while (true) {
                try {
                    if (!paths.hasNext()) {
                        return listed;
                    }
                    listed.add(paths.next().toString());
                } catch (UncheckedIOException failure) {
                    listed.add(loop(failure.getCause()));
                }
            }
        }
    }

    private static String loop(Exception failure) {
        assertThat(failure).isInstanceOf(FileSystemLoopException.class);
        return "loop at " + failure.getMessage();
    }

    private static List<Path> grow(Path root, SplittableRandom random) throws IOException {
        List<Path> folders = new ArrayList<>(List.of(root));
        List<Path> all = new ArrayList<>(folders);
        for (int i = 0; i < 12; i++) {
            Path path = pick(folders, random).resolve(pick(NAMES, random) + i);
            switch (random.nextInt(4)) {
                case 0 -> folders.add(Files.createDirectory(path));
                case 1 -> Files.createFile(path);
                default -> Files.createSymbolicLink(path, pick(targets(path, pick(all, random)), random));
            }
            all.add(path);
        }
        return all;
    }

    /** Besides what exists: the link itself, its folder, a path through a file or to nothing, and a name too long. */
    private static List<Path> targets(Path link, Path existing) {
        return List.of(
                existing,
                link.getParent().relativize(existing).resolve("."),
                link,
                Path.of("."),
                existing.resolve("missing"),
                Path.of("n".repeat(300)));
    }

    private static <T> T pick(List<T> options, SplittableRandom random) {
        return options.get(random.nextInt(options.size()));
    }
}
