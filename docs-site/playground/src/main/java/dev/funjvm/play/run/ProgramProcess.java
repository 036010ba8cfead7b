package dev.funjvm.play.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Note;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs the compiled example in {@code folder}, in a process of its own. */
record ProgramProcess(Path folder, Limits limits, BooleanSupplier isStopped) {
    /**
     * Gives the program a process group, and kills the group when the program ends or the shell's input does. That input
     * is a pipe from the server, so it ends with the server, however that dies and whatever the program is doing.
     */
    private static final String SUPERVISOR = """
            set -m
            "$@" </dev/null >output 2>&1 &
            program=$!
            { read -r _; kill -KILL -- "-$program"; } &
            watcher=$!
            wait "$program"
            status=$?
            kill -KILL -- "-$program" "$watcher"
            exit "$status"
            """;

    private static final String OUT_OF_MEMORY = "Terminating due to java.lang.OutOfMemoryError";
    private static final int POLL_MILLIS = 20;

    Outcome run() throws IOException, InterruptedException {
        Path outputFile = Files.createFile(folder.resolve("output"));
        Process process = start();
        boolean timedOut = false;
        try {
            long deadline = System.nanoTime() + limits.running().toNanos();
            while (!process.waitFor(POLL_MILLIS, MILLISECONDS)
                    && !timedOut
                    && !isFull(outputFile)
                    && !isStopped.getAsBoolean()) {
                timedOut = System.nanoTime() - deadline > 0;
            }
        } finally {
            process.getOutputStream().close();
        }
        int status = process.waitFor();
        List<Note> notes = Note.readAll(folder);
        String output = head(outputFile);
        int lastWords = output.lastIndexOf(OUT_OF_MEMORY);
        if (status != 0 && isStopped.getAsBoolean()) {
            return new Outcome(notes, output, Outcome.STOPPED);
        }
        if (isFull(outputFile)) {
            return new Outcome(notes, output, "Stopped: it printed more than " + limits.outputKib() + " KiB.");
        }
        if (timedOut) {
            return new Outcome(
                    notes,
                    output,
                    "Stopped: it ran for more than " + limits.running().toSeconds() + " s.");
        }
        if (status != 0 && lastWords >= 0) {
            String problem = "Stopped: it needed more than " + limits.memoryMib() + " MiB of memory.";
            return new Outcome(notes, output.substring(0, lastWords), problem);
        }
        return new Outcome(notes, output, status == 0 ? firstFault(notes) : failure(status, notes));
    }

    private Process start() throws IOException {
        List<String> classPath = new ArrayList<>(List.of(folder.toString()));
        classPath.addAll(Jvm.LIBRARIES);
        List<String> command = new ArrayList<>(List.of("bash", "-c", SUPERVISOR, "supervisor"));
        command.addAll(Jvm.command(
                limits.memoryMib(),
                classPath,
                "-Djava.io.tmpdir=" + folder,
                "-enableassertions",
                "-Dkotlinx.coroutines.debug=off", // Assertions would turn it on, and it copies exceptions.
                Launcher.class.getName()));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private boolean isFull(Path outputFile) {
        return outputFile.toFile().length() > limits.outputBytes();
    }

    private String head(Path outputFile) throws IOException {
        try (InputStream output = Files.newInputStream(outputFile)) {
            return new String(output.readNBytes(limits.outputBytes()), UTF_8);
        }
    }

    private static String firstFault(List<Note> notes) {
        return notes.stream()
                .filter(note -> note.kind() == Note.Kind.FAILED || note.kind() == Note.Kind.UNCAUGHT)
                .map(note -> note.kind() == Note.Kind.FAILED
                        ? "The check on line " + note.line() + " does not hold."
                        : "Line " + note.line() + " threw an exception on another thread.")
                .findFirst()
                .orElse("");
    }

    private static String failure(int status, List<Note> notes) {
        Note last = notes.isEmpty() ? null : notes.get(notes.size() - 1);
        return status == Launcher.THREW && last != null && last.kind() == Note.Kind.THROWN
                ? "Line " + last.line() + " threw an exception."
                : "It exited with status " + status + ".";
    }
}
