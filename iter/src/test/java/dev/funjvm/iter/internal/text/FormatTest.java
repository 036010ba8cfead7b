package dev.funjvm.iter.internal.text;

import static dev.funjvm.iter.internal.parallel.Collected.inParallel;
import static dev.funjvm.iter.internal.text.GzipTest.gzip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("input"), bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "zip, 504b03041400",
        "zip, 504b05060000",
        "zip, 504b0708504b0304",
        "bzip2, 425a6839314159265359c1c080e2",
        "xz, fd377a585a000004",
        "zstd, 28b52ffd2402",
        "lz4, 04224d186440",
        "lzip, 4c5a4950010c",
        "snappy, ff060000734e61507059",
        "compress, 1f9d90",
        "7z, 377abcaf271c",
        "rar, 526172211a0701",
        "xls, d0cf11e0a1b11ae1",
        "PDF, 255044462d312e370a25e2e3cfd3",
        "Parquet, 504152311504",
        "Avro, 4f626a0104",
        "SQLite, 53514c69746520666f726d6174203300",
        "PNG, 89504e470d0a1a0a",
        "JPEG, ffd8ffe0",
        "GIF, 4749463839610100",
        "ELF, 7f454c4602",
        "class, cafebabe0000003d",
        "serialized, aced00057372"
    })
    void isRefusedByNameWhateverTheCharset(String name, String start) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(start);
        Path file = file(bytes);

        assertThatThrownBy(Seq.lines(file)::count)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(file.toString(), name)
                .hasMessageNotContaining("charset");
        assertThatThrownBy(Seq.lines(file, ISO_8859_1)::count).hasMessageContaining(name);
        assertThatThrownBy(Seq.lines(file(gzip(bytes)))::count).hasMessageContainingAll(name, "inside gzip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ustar\0" + "00", "ustar  \0"})
    void aTarArchiveIsKnownByItsHeader(String magic) throws IOException {
        byte[] tar = Arrays.copyOf(("a.txt" + "\0".repeat(252) + magic).getBytes(ISO_8859_1), SplitFile.FEWEST_BYTES);

        assertThatThrownBy(() -> inParallel(Seq.lines(file(tar), ISO_8859_1), 2))
                .hasMessageContaining("a tar archive");
        assertThatThrownBy(Seq.lines(file(gzip(tar)))::count).hasMessageContaining("a tar archive inside gzip");
    }

    @Test
    void unknownBinaryIsNotBlamedOnTheCharset() throws IOException {
        byte[] noise = new byte[500];
        new SplittableRandom(1).nextBytes(noise);

        assertThatThrownBy(Seq.lines(file(noise))::count)
                .hasMessageContaining("binary")
                .hasMessageNotContaining("charset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BZh9 is a code", "PK,name", "%PDF-1.7 is the version", "GIF89a", "a\1b\2c\3d\4e\5f\6g"})
    void textThatResemblesOneIsText(String line) throws IOException {
        assertThat(Seq.lines(file(line.getBytes(ISO_8859_1))).toList()).containsExactly(line);
    }
}
