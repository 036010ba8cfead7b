package dev.funjvm.play.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.play.compile.Language;
import dev.funjvm.play.compile.Problems;
import dev.funjvm.play.program.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Compiles and runs examples, one at a time. The limits catch mistakes: the code has all the rights of the user. */
public final class Playground implements AutoCloseable {
    private final Limits limits;
    private final CompilerProcess compiler;

    /** Takes the root of the repository, whose public types the examples may use without importing them. */
    public Playground(Path root, Limits limits) {
        this.limits = limits;
        this.compiler = new CompilerProcess(root.toAbsolutePath());
    }

    public Limits limits() {
        return limits;
    }

    public Outcome run(Language language, String code) throws IOException, InterruptedException {
        return run(language, code, () -> false);
    }

    /** Ends the program once {@code isStopped} holds. The compiler finishes its turn first, and so stays warm. */
    public synchronized Outcome run(Language language, String code, BooleanSupplier isStopped)
            throws IOException, InterruptedException {
        if (isStopped.getAsBoolean()) {
            return Outcome.refused(Outcome.STOPPED);
        }
        if (code.getBytes(UTF_8).length > limits.sourceBytes()) {
            return Outcome.refused("Not run: the code is longer than " + limits.sourceKib() + " KiB.");
        }
        Path folder = Files.createTempDirectory("funjvm-play");
        try {
            return runIn(folder, language, code.replaceAll("\\r\\n?", "\n"), isStopped);
        } finally {
            delete(folder);
        }
    }

    private Outcome runIn(Path folder, Language language, String code, BooleanSupplier isStopped)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve(language.fileName()), code);
        if (!compiler.compile(language, folder, limits.compiling())) {
            return Outcome.refused("Not run: the compiler needed more than %d s, or %d MiB of memory."
                    .formatted(limits.compiling().toSeconds(), CompilerProcess.MEMORY_MIB));
        }
        if (isStopped.getAsBoolean()) {
            return Outcome.refused(Outcome.STOPPED);
        }
        List<Note> errors = Note.readAll(folder);
        if (errors.equals(Problems.NOTHING_TO_RUN)) {
            return Outcome.refused(errors.get(0).text());
        }
        return errors.isEmpty()
                ? new ProgramProcess(folder, limits, isStopped).run()
                : new Outcome(errors, "", "Line " + errors.get(0).line() + " does not compile.");
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    @Override
    public synchronized void close() {
        compiler.close();
    }
}
