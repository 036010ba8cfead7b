package dev.funjvm.play.run;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Command lines for processes on the JDK and the class path of this one. */
final class Jvm {
    static final List<String> CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList();

    /** What examples may use: everything but Kotlin's compiler. */
    static final List<String> LIBRARIES = CLASS_PATH.stream()
            .filter(entry -> !entry.matches(".*[/\\\\]kotlin-(?!stdlib)[^/\\\\]*\\.jar"))
            .toList();

    private Jvm() {}

    /** The command for a JVM that ends when it has used up {@code memoryMib}; options and a main class may follow. */
    static List<String> command(int memoryMib, List<String> classPath, String... rest) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + memoryMib + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-cp",
                String.join(File.pathSeparator, classPath)));
        command.addAll(List.of(rest));
        return command;
    }
}
