package dev.funjvm.docs.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordCountTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private boolean report(Path... roots) {
        return WordCount.report(Seq.of(roots), new PrintStream(printed, true, UTF_8));
    }

    private List<String> lines() {
        return printed.toString(UTF_8).lines().map(String::strip).toList();
    }

    @Test
    void countsAcrossFilesWhateverTheirCaseAndEncoding() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "Café au lait\r\nau");
        Files.writeString(folder.resolve("b.txt"), "cafe\u0301, CAFÉ", StandardCharsets.UTF_16);
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("log"), "hidden");

        assertThat(report(folder)).isTrue();
        assertThat(lines()).containsExactly("3  café", "2  au", "1  lait");
    }

    @Test
    void aTerminalsColourCodesAreNoPartOfAWord() throws IOException {
        Files.writeString(folder.resolve("build.log"), "\033[1;31mfailed\033[0m, failed");

        assertThat(report(folder)).isTrue();
        assertThat(lines()).containsExactly("2  failed");
    }

    @Test
    void countsAFileThatIsLargeEnoughToBeSplit() throws IOException {
        Files.writeString(folder.resolve("large.txt"), "to be or not to be\n".repeat(60_000));

        assertThat(report(folder)).isTrue();
        assertThat(lines()).containsExactly("120000  be", "120000  to", "60000  not", "60000  or");
    }

    @Test
    void reportsUnreadableFilesByCauseAndCountsNoneOfTheirWords() throws IOException {
        Files.writeString(folder.resolve("good.txt"), "kept");
        Files.writeString(folder.resolve("legacy.txt"), "dropped\ncafé", StandardCharsets.ISO_8859_1);

        assertThat(report(folder.resolve("absent"), folder)).isFalse();
        assertThat(lines())
                .startsWith("1  kept", "", "Not counted, not found:")
                .contains("Not counted, not UTF-8 text:");
        assertThat(lines()).last().asString().contains("legacy.txt, line 2");
    }
}
