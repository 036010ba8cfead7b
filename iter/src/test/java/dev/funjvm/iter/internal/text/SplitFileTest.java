package dev.funjvm.iter.internal.text;

import static dev.funjvm.iter.internal.parallel.Collected.inParallel;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitFileTest {
    private static final int SIZE = SplitFile.FEWEST_BYTES;
    private static final int LIMIT = LinesSource.DEFAULT_MAX_LINE_LENGTH;

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("text.txt"), bytes);
    }

    /** Mostly line ends, so that blocks end at every place in and around them; and some lines longer than a block. */
    private static String text(Charset charset, String letters) {
        SplittableRandom random = new SplittableRandom(11);
        List<String> pieces = Seq.of("\n", "\r", "\r\n", "a")
                .concat(Seq.codePoints(letters).map(Character::toString))
                .toList();
        StringBuilder text = new StringBuilder("a");
        while (text.length() * "a".getBytes(charset).length < SIZE * 5 / 4) {
            text.append(random.nextInt(200_000) == 0 ? "x".repeat(40_000) : pieces.get(random.nextInt(pieces.size())));
        }
        return text.toString();
    }

    /** The Unicode letters have the bytes of LF and CR in UTF-16 and UTF-32, or look like a byte-order mark. */
    @ParameterizedTest
    @CsvSource({
        "UTF-8, é😀\uFEFF",
        "UTF-16LE, \u0A0D\u0D0A\u010A😀\uFEFF",
        "UTF-16BE, \u0A0D\u0D0A\u010A😀\uFEFF",
        "UTF-32LE, \u0A0D😀\uFEFF",
        "UTF-32BE, \u0A0D😀\uFEFF",
        "windows-1252, é€",
        "IBM037, é",
        "Shift_JIS, 表ソ",
        "GB18030, 中😀"
    })
    void cutsAtLineEndsOnly(String name, String letters) throws IOException {
        Charset charset = Charset.forName(name);
        String text = text(charset, letters);
        List<String> expected = text.lines().toList();
        for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            Path file = file((mark + text).getBytes(charset));
            Charset named = mark.isEmpty() ? charset : ISO_8859_1;

            assertThat(LinesSource.of(file, named, LIMIT).extent())
                    .isNotNull()
                    .satisfies(split -> split.release().run());
            assertThat(inParallel(Seq.lines(file, named), 24).equals(expected)).isTrue();
        }
    }

    @Test
    void aCharsetWithShiftStatesIsReadInBatches() throws IOException {
        Charset charset = Charset.forName("ISO-2022-JP");
        String text = "表ソ表ソ表ソ表ソ表ソ表ソ\n".repeat(SIZE / 24);
        Path file = file(text.getBytes(charset));

        assertThat(LinesSource.of(file, charset, LIMIT).extent()).isNull();
        assertThat(inParallel(Seq.lines(file, charset), 2).equals(text.lines().toList()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r", "\r\n", "\n\n", "\ny"})
    void theFileMayEndAnywhereAroundTheEndOfABlock(String ending) throws IOException {
        for (int length = SIZE + SplitFile.BLOCK_BYTES - 2; length <= SIZE + SplitFile.BLOCK_BYTES; length++) {
            String text = "x".repeat(length) + ending;
            assertThat(inParallel(Seq.lines(file(text.getBytes(UTF_8))).map(String::length), 24))
                    .isEqualTo(text.lines().map(String::length).toList());
        }
    }

    @Test
    void badBytesNameTheFirstBadLineWhicheverWorkerMeetsOne() throws IOException {
        Path file = file(("good\r\n".repeat(150_000) + "café\n".repeat(150_000)).getBytes(ISO_8859_1));
        assertThatThrownBy(() -> inParallel(Seq.lines(file), 4))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(file + ", line 150001:", "not valid UTF-8");
    }

    @Test
    void aLineOverTheLimitIsNamed() throws IOException {
        Path file = file(("good\n".repeat(300_000) + "too long\ngood").getBytes(UTF_8));
        assertThatThrownBy(() -> inParallel(Seq.lines(file, UTF_8, 4), 4))
                .hasMessageContainingAll("line 300001:", "limit of 4");
    }

    @Test
    void refusesWhatASequentialRunRefuses() throws IOException {
        Path wide = file("text\n".repeat(SIZE / 8).getBytes(UTF_16LE));
        assertThatThrownBy(() -> inParallel(Seq.lines(wide), 2)).hasMessageContainingAll("line 1:", "UTF_16LE");
        assertThatThrownBy(() -> inParallel(Seq.lines(folder.resolve("absent")), 2))
                .hasMessageEndingWith("no such file");
    }
}
