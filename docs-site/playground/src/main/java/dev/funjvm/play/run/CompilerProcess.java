package dev.funjvm.play.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.funjvm.play.compile.CompilerMain;
import dev.funjvm.play.compile.Language;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link CompilerMain} running. It has a process of its own because a compiler cannot be interrupted. */
final class CompilerProcess implements AutoCloseable {
    static final int MEMORY_MIB = 1024;

    private final Path root;
    private @Nullable Process process;

    CompilerProcess(Path root) {
        this.root = root;
    }

    /** Returns false if the compiler ran out of time or memory; the next call then starts a new one. */
    boolean compile(Language language, Path folder, Duration limit) throws IOException {
        Process compiler = running();
        CompletableFuture<Void> alarm = CompletableFuture.runAsync(
                compiler.toHandle()::destroyForcibly,
                CompletableFuture.delayedExecutor(limit.toMillis(), MILLISECONDS));
        try {
            if (answers(compiler, language + " " + folder)) {
                return true;
            }
            close();
            return false;
        } finally {
            alarm.cancel(false);
        }
    }

    private static boolean answers(Process compiler, String request) {
        try {
            Writer requests = compiler.outputWriter(UTF_8);
            requests.write(request + "\n");
            requests.flush();
            return CompilerMain.DONE.equals(compiler.inputReader(UTF_8).readLine());
        } catch (IOException ended) {
            return false;
        }
    }

    private Process running() throws IOException {
        if (process == null || !process.isAlive()) {
            List<String> command = Jvm.command(
                    MEMORY_MIB,
                    Jvm.CLASS_PATH,
                    "-XX:TieredStopAtLevel=1",
                    CompilerMain.class.getName(),
                    root.toString());
            command.addAll(Jvm.LIBRARIES);
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }
        return process;
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
