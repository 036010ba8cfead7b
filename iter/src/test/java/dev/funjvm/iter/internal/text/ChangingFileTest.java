package dev.funjvm.iter.internal.text;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log is written to, rotated and emptied while it is read. */
class ChangingFileTest {
    private static final String LINE = "x".repeat(1023) + "\n";
    private static final int LINES = 2 * SplitFile.FEWEST_BYTES / LINE.length();

    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("app.log"), LINE.repeat(LINES));
    }

    private void rotate() throws IOException {
        Files.move(file, file.resolveSibling("app.log.1"));
        Files.writeString(file, "y".repeat(3 * SplitFile.FEWEST_BYTES));
    }

    /** Reads the three parts one after another, and makes {@code change} once {@code partsBefore} are done. */
    private List<Integer> lengthsInParts(int partsBefore, ThrowingRunnable change) {
        AtomicInteger parts = new AtomicInteger();
        List<Integer> lengths = new ArrayList<>();
        List<Integer> all = Seq.lines(file)
                .map(String::length)
                .parallel(
                        1,
                        Runnable::run,
                        part -> {
                            if (parts.getAndIncrement() == partsBefore) {
                                Unchecked.runnable(change).run();
                            }
                            return part.into(lengths);
                        },
                        (earlier, later) -> later);
        assertThat(parts).hasValue(3);
        return all;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void rotationLosesNoLine(int partsBefore) {
        assertThat(lengthsInParts(partsBefore, this::rotate)).hasSize(LINES).containsOnly(1023);
    }

    @Test
    void aVeryLongLineIsMeasuredInTheFileThatWasOpened() throws IOException {
        Files.writeString(file, "first\n" + "x".repeat(1_100_000));
        Seq<Integer> lengths = Seq.lines(file).map(String::length);

        assertThat(lengths.peek(Unchecked.consumer(length -> Files.deleteIfExists(file)))
                        .toList())
                .containsExactly(5, 1_100_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void whatIsAppendedComesOnceOrNotAtAll(int partsBefore) throws IOException {
        Files.writeString(file, "first\n" + "x".repeat(1_500_000));

        assertThat(lengthsInParts(partsBefore, () -> Files.writeString(file, "x\nappended\n", APPEND)))
                .isEqualTo(partsBefore == 0 ? List.of(5, 1_500_001, 8) : List.of(5, 1_500_000));
    }

    @Test
    void aFileThatIsCutShortFailsAParallelRun() {
        assertThatThrownBy(() -> lengthsInParts(1, () -> Files.writeString(file, "other\n")))
                .hasMessageContainingAll(file.toString(), "replaced or cut short");
    }

    @Test
    void aPartThatOutlivesItsRunReadsOnlyTheSameFile() throws IOException {
        Seq<String> rejoined = Seq.lines(file).parallel(part -> part, Seq::concat);

        assertThat(rejoined.count()).isEqualTo(LINES);
        rotate();
        assertThatThrownBy(rejoined::count).hasMessageContaining("replaced or cut short");
    }

    @Test
    void anInterruptOfOneReaderLeavesTheFileToTheOthers() throws IOException {
        try (OpenFile open = OpenFile.of(file, 1)) {
            Thread.currentThread().interrupt();
            Result<Integer> interrupted = Result.of(open.range(0, 1)::read);

            assertThat(Thread.interrupted() && interrupted.isErr()).isTrue();
            assertThat(open.range(1022, 1025)).hasContent("x\nx");
        }
    }
}
