package dev.funjvm.iter.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.iter.testing.Jvm;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesSourceTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("text.txt"), bytes);
    }

    private Path file(String text) throws IOException {
        return file(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesTheCharset(String charset) throws IOException {
        Path file = file("\uFEFFgrüß\r\n😀".getBytes(charset));
        assertThat(Seq.lines(file).toList()).containsExactly("grüß", "😀");
        assertThat(Seq.lines(file, ISO_8859_1).toList()).containsExactly("grüß", "😀");
    }

    @Test
    void splitsLikeTheJdkWhereverTheBlocksEnd() throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        String[] pieces = {"\n", "\r", "\r\n", "a", "é", "😀", "x".repeat(16_383)};
        for (int round = 0; round < 300; round++) {
            String text = random.ints(random.nextInt(12), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            assertThat(Seq.lines(file(text)).toList())
                    .as("round %d", round)
                    .isEqualTo(text.lines().toList());
        }
    }

    @Test
    void invalidBytesNameTheFileTheLineAndTheRemedy() throws IOException {
        Path file = file("one\r\ntwo\r\ncafé".getBytes(ISO_8859_1));
        List<String> read = new ArrayList<>();

        assertThatThrownBy(() -> Seq.lines(file).forEach(read::add))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(file + ", line 3", "not valid UTF-8", "charset");
        assertThat(read).containsExactly("one", "two");
        assertThat(Seq.lines(file, ISO_8859_1).toList()).endsWith("café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "plain text\n", "съешь же ещё этих мягких булок"})
    void refusesUtf16WithoutAMarkUntilItIsNamed(String text) throws IOException {
        Path file = file(text.getBytes(UTF_16LE));
        assertThatThrownBy(Seq.lines(file)::count).hasMessageContainingAll("line 1", "UTF-16", "UTF_16LE");
        assertThat(Seq.lines(file, UTF_16LE).toList()).containsExactly(text.strip());
    }

    @Test
    void aNamedCharsetIsNeverOverruledByAGuess() throws IOException {
        Path file = file("ab".getBytes(UTF_16LE));
        assertThat(Seq.lines(file, UTF_8).toList()).containsExactly("a\0b\0");
        assertThat(Seq.lines(file, ISO_8859_1, 4).toList()).containsExactly("a\0b\0");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 3000, 100_000})
    void readsALogThatRotationLeftWithAHole(int nuls) throws IOException {
        String hole = "\0".repeat(nuls);
        Path file = file(hole + "one\ntwo\n");
        assertThat(Seq.lines(file, UTF_8).toList()).containsExactly(hole + "one", "two");
        assertThat(Seq.lines(file).toList()).containsExactly(hole + "one", "two");
    }

    @Test
    void aStrayNulIsText() throws IOException {
        assertThat(Seq.lines(file("some\0text")).toList()).containsExactly("some\0text");
    }

    @Test
    void theLimitCountsCodePointsOfOneLine() throws IOException {
        Path file = file("😀😀😀\nabc\nabcd\n");
        assertThat(Seq.lines(file, UTF_8, 4).count()).isEqualTo(3);
        assertThatThrownBy(Seq.lines(file, UTF_8, 3)::count)
                .hasMessageContainingAll("line 3", "limit of 3", "maxLineLength");
    }

    @Test
    void readsSeveralVeryLongLines() throws IOException {
        String line = "x".repeat(1_100_000);
        Path file = file("a\n" + line + "\r\nb\n" + line + "y");
        assertThat(Seq.lines(file).map(String::length).toList()).containsExactly(1, 1_100_000, 1, 1_100_001);
        assertThatThrownBy(Seq.lines(file, UTF_8, 1_100_000)::count).hasMessageContaining("line 4");
    }

    @Test
    void aMissingFileFailsTheRunNotTheCall() {
        Seq<String> lines = Seq.lines(folder.resolve("absent.txt"));
        assertThatThrownBy(lines::count)
                .hasMessageEndingWith("absent.txt: no such file")
                .hasCauseInstanceOf(NoSuchFileException.class);
    }

    @Test
    void runsOnCopiedClasses() throws IOException {
        Seq<String> lines = Seq.lines(file("a\nb"));
        CopyPolicy.ALWAYS.during(
                () -> assertThat(lines.zip(lines, String::concat).toList()).containsExactly("aa", "bb"));
    }

    @Test
    @Tag("slow")
    void aSmallHeapStreamsALargeFileAndRefusesAHugeLine() throws Exception {
        Path file = folder.resolve("large.txt");
        byte[] megabyte = "x".repeat(1 << 20).getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 40 + 65; i++) {
                out.write(megabyte);
                if (i < 40) {
                    out.write('\n');
                }
            }
        }
        assertThat(Jvm.run(CountLines.class, List.of("-Xmx24m"), file.toString()))
                .contains("line 41: the line is longer than the limit of 67108864");
    }

    static final class CountLines {
        public static void main(String[] args) {
            var unused = Seq.lines(Path.of(args[0])).count();
        }
    }
}
