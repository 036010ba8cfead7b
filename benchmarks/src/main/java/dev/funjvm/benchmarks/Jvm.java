package dev.funjvm.benchmarks;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts JVMs of the JDK in {@code home}, with this JVM's class path and some further {@code options}. */
public record Jvm(Path home, List<String> options) {
    /** The heap of every measurement but start-up's. */
    public static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

    public Jvm {
        if (!Files.isDirectory(home.resolve("bin"))) {
            throw new IllegalArgumentException("not the home of a JDK: " + home);
        }
    }

    /** Runs {@code main} to its end, and returns the lines that it printed. */
    public List<String> run(List<String> flags, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(home.resolve("bin/java").toString(), "-cp", System.getProperty("java.class.path")));
        command.addAll(flags);
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        return Result.of(() -> {
                    Process process = new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start();
                    List<String> lines = Seq.lines(process.inputReader()).toList();
                    if (process.waitFor() != 0) {
                        throw new IllegalStateException(main.getSimpleName() + " failed: " + lines);
                    }
                    return lines;
                })
                .orElseThrow();
    }
}
