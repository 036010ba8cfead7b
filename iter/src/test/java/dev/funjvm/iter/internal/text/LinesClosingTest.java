package dev.funjvm.iter.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "reads the open files from /proc")
class LinesClosingTest {
    @Test
    void theFileIsOpenOnlyWhileItIsRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lines.txt"), "a\nb\n").toRealPath();
        Seq<String> lines = Seq.lines(file);

        try (Cursor<String> cursor = lines.pull()) {
            assertThat(cursor.next()).isEqualTo("a");
            assertThat(isOpen(file)).isTrue();
        }
        assertThat(isOpen(file)).isFalse();

        assertThat(lines.toList()).containsExactly("a", "b");
        assertThat(isOpen(file)).isFalse();
    }

    @Test
    void aParallelRunThatFailsLeavesTheFileClosed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                        folder.resolve("lines.txt"),
                        "1\n".repeat(SplitFile.FEWEST_BYTES / 4) + "x\n".repeat(SplitFile.FEWEST_BYTES / 4))
                .toRealPath();

        assertThatThrownBy(() -> Seq.lines(file).parallel(part -> part.sumLong(Long::parseLong), Long::sum))
                .isInstanceOf(NumberFormatException.class);
        assertThat(isOpen(file)).isFalse();
    }

    private static boolean isOpen(Path file) throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            // A descriptor may close between the listing and the look at its target.
            return descriptors
                    .flatMap(descriptor -> Result.of(() -> Files.readSymbolicLink(descriptor)).stream())
                    .anyMatch(file::equals);
        }
    }
}
