package dev.funjvm.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes every change to the public API show up in review, as a change to the library's {@code api.txt}. */
class ApiDumpTest {
    @ParameterizedTest
    @MethodSource("dev.funjvm.checks.Library#all")
    void theCommittedDumpIsUpToDate(Library library) throws IOException {
        Path file = library.folder().resolve("api.txt");
        String compiled = ApiDump.of(library);
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(file, compiled);
        }
        String committed = Files.exists(file) ? Files.readString(file) : "";

        assertThat(compiled.equals(committed))
                .withFailMessage(() -> "The public API differs from %s. If that is meant, run checks/update-api.%n%s%s"
                        .formatted(file, onlyIn(committed, compiled, "- "), onlyIn(compiled, committed, "+ ")))
                .isTrue();
    }

    private static String onlyIn(String text, String other, String mark) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        other.lines().forEach(lines::remove);
        return lines.stream().map(line -> mark + line + "\n").collect(Collectors.joining());
    }
}
