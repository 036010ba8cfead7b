package dev.funjvm.play.run;

import static dev.funjvm.play.compile.Language.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.play.program.Note;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The site's checks try Kotlin, the server and the other limits, in a browser. */
class PlaygroundTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    @AutoClose
    private static final Playground PLAYGROUND =
            new Playground(Path.of("../.."), new Limits(32, AMPLE, AMPLE, 256, 64));

    private static List<String> shown(String code) throws Exception {
        return PLAYGROUND.run(JAVA, code).notes().stream()
                .map(note -> note.line() + " " + note.text())
                .toList();
    }

    @Test
    void showsWhatHasAValueOutsideCallbacks() throws Exception {
        assertThat(shown("""
                        int i = 0; i++;
                        "a\\n" + i;
                        Runnable quiet = () -> { List.of(1).size(); };
                        quiet.run();
                        Seq.of(7).forEach(n -> {
                            n + 1; // => 0
                        });
                        List.of(1)
                            .isEmpty();
                        """)).containsExactly("1 0", "2 \"a\\n1\"", "3 <Runnable>", "6 8", "9 false");
    }

    @Test
    void cutsLongValuesAndLoopsShort() throws Exception {
        List<String> shown = shown("new int[5_000_000];\nfor (int i = 0; i < 1_000_000; i++) { i * 2; }");

        assertThat(shown.get(0)).endsWith("0, 0, … 5000000 in all]");
        assertThat(shown).hasSize(12).endsWith("2 18", "2 …");
    }

    @Test
    void putsAMissingBraceOnTheLastLine() throws Exception {
        assertThat(PLAYGROUND.run(JAVA, "if (true) {\r\n1;\r\n").notes())
                .containsExactly(new Note(2, Note.Kind.ERROR, "reached end of file while parsing"));
    }

    @Test
    void stopsACompilerThatTakesTooLong() throws Exception {
        try (Playground hasty = new Playground(Path.of("../.."), new Limits(32, Duration.ZERO, AMPLE, 256, 64))) {
            assertThat(hasty.run(JAVA, "1;").problem()).startsWith("Not run: the compiler needed more than 0 s");
        }
    }
}
