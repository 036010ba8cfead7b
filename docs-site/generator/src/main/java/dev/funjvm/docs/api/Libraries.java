package dev.funjvm.docs.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Says which modules are libraries: those in the parent POM's list that have a module descriptor. The site, the checks
 * and the scripts all ask here. The scripts run this file from source, so it may use nothing but the JDK.
 */
public final class Libraries {
    private static final Pattern MODULE = Pattern.compile("<module>([^<]+)</module>");

    private Libraries() {}

    /** The libraries' folders in the repository at {@code root}. Each is named after its artifact. */
    public static List<Path> in(Path root) throws IOException {
        return MODULE.matcher(Files.readString(root.resolve("pom.xml")))
                .results()
                .map(module -> root.resolve(module.group(1)))
                .filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                .toList();
    }

    /** Prints those of the working directory. */
    public static void main(String[] args) throws IOException {
        in(Path.of("")).forEach(System.out::println);
    }
}
