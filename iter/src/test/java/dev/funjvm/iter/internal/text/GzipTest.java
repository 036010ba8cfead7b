package dev.funjvm.iter.internal.text;

import static dev.funjvm.iter.internal.parallel.Collected.inParallel;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import dev.funjvm.iter.Seq;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GzipTest {
    @TempDir
    Path folder;

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(UTF_8));
    }

    private Path file(byte[]... pieces) throws IOException {
        return Files.write(folder.resolve("log"), Bytes.concat(pieces));
    }

    @Test
    void isKnownByItsBytesAndNotByItsName() throws IOException {
        assertThat(Seq.lines(file(gzip("grüß\r\n😀"))).toList()).containsExactly("grüß", "😀");
        assertThat(Seq.lines(file(gzip(""))).toList()).isEmpty();
        assertThat(Seq.lines(Files.writeString(folder.resolve("plain.gz"), "a")).toList())
                .containsExactly("a");
    }

    @Test
    void theTextWithinHasTheCharsetsErrorsAndLimitsOfAnyFile() throws IOException {
        assertThat(Seq.lines(file(gzip("\uFEFFé".getBytes(UTF_16LE)))).toList()).containsExactly("é");

        Path latin = file(gzip("one\ncafé".getBytes(ISO_8859_1)));
        assertThat(Seq.lines(latin, ISO_8859_1).toList()).containsExactly("one", "café");
        assertThatThrownBy(Seq.lines(latin)::count).hasMessageContainingAll(latin + ", line 2", "not valid UTF-8");
        assertThatThrownBy(Seq.lines(latin, ISO_8859_1, 3)::count).hasMessageContainingAll("line 2", "limit of 3");

        Path longLines = file(gzip("x".repeat(1_100_000) + "\n" + "y".repeat(1_200_000)));
        assertThat(Seq.lines(longLines).map(String::length).toList()).containsExactly(1_100_000, 1_200_000);
    }

    @Test
    void readsEveryMemberAndIgnoresPadding() throws IOException {
        Path file = file(gzip("one\ntw"), gzip(""), gzip("o\n"), gzip("three"), new byte[100_000]);

        assertThat(Seq.lines(file).toList()).containsExactly("one", "two", "three");
    }

    @Test
    void readsEveryMemberFromAPipeThatPauses() throws IOException {
        InputStream pipe = new ByteArrayInputStream(Bytes.concat(gzip("one"), gzip("two"))) {
            @Override
            public synchronized int read(byte[] block, int offset, int length) {
                return super.read(block, offset, 1);
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };

        assertThat(Gunzip.of(pipe)).hasContent("onetwo");
    }

    @Test
    void aFileThatIsCutShortAnywhereFailsAfterTheLinesThatItHas() throws IOException {
        byte[] first = gzip("one\ntwo\n");
        byte[] second = gzip("three\n");
        for (int length = 1; length < second.length; length++) {
            Path file = file(first, Arrays.copyOf(second, length));
            List<String> read = new ArrayList<>();

            assertThatThrownBy(() -> Seq.lines(file).forEach(read::add))
                    .as("cut at %d", length)
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContainingAll(file + ", line", "gzip", "cut short");
            assertThat(read).startsWith("one", "two");
        }
        assertThatThrownBy(Seq.lines(file(Arrays.copyOf(first, 5)))::count).hasMessageContaining("cut short");
    }

    @Test
    void damageIsNeverTakenForTheEnd() throws IOException {
        byte[] wrongSum = gzip("one\n");
        wrongSum[wrongSum.length - 8]++;

        assertThatThrownBy(Seq.lines(file(wrongSum))::count).hasMessageContaining("gzip data is damaged");
        assertThatThrownBy(Seq.lines(file(gzip("one\n"), "two\n".getBytes(UTF_8)))::count)
                .hasMessageContaining("not gzip");
        assertThatThrownBy(Seq.lines(file(gzip("one\n"), new byte[100_000], gzip("two\n")))::count)
                .hasMessageContaining("not gzip");
    }

    @Test
    void aParallelRunReadsALargeFileInOrder() throws IOException {
        List<String> lines = new SplittableRandom(3)
                .longs(140_000)
                .mapToObj(Long::toHexString)
                .toList();
        Path file = file(gzip(String.join("\n", lines)));

        assertThat(Files.size(file)).isGreaterThan(SplitFile.FEWEST_BYTES);
        assertThat(inParallel(Seq.lines(file), 3).equals(lines)).isTrue();
        assertThat(inParallel(Seq.lines(file, ISO_8859_1), 3).equals(lines)).isTrue();
    }
}
