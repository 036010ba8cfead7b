package dev.funjvm.play;

import dev.funjvm.docs.examples.KotlinSamples;
import dev.funjvm.play.compile.Language;
import dev.funjvm.play.run.Limits;
import dev.funjvm.play.run.Outcome;
import dev.funjvm.play.run.Playground;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** {@code docs-site/site example}, for the name of a Kotlin sample. */
public final class RunKotlinSample {
    private RunKotlinSample() {}

    /** Takes the name; the working directory is the root of the repository. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of("");
        boolean failed = false;
        try (Playground playground = new Playground(root, Limits.of(Duration.ofMinutes(2)))) {
            for (String sample : KotlinSamples.read(root).named(args[0])) {
                System.out.printf("// %s%n%s%n%nOutput:%n", args[0], sample);
                Outcome outcome = playground.run(Language.KOTLIN, sample);
                outcome.notes().forEach(note -> System.out.printf("line %d: %s%n", note.line(), note.text()));
                System.out.println(outcome.output() + outcome.problem());
                failed |= !outcome.problem().isEmpty();
            }
        }
        System.exit(failed ? 1 : 0);
    }
}
