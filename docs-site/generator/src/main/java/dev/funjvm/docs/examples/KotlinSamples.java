package dev.funjvm.docs.examples;

import dev.funjvm.docs.kotlin.KotlinDeclaration;
import dev.funjvm.docs.kotlin.KotlinReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Kotlin examples by name: {@code kotlin/Seq.asFlow} for a declaration's, {@code kotlin/generators} for a guide's. */
public final class KotlinSamples {
    public static final String PREFIX = "kotlin/";

    private final Map<String, Set<String>> byName = new TreeMap<>();

    KotlinSamples(List<KotlinDeclaration> declarations) {
        declarations.forEach(declaration -> declaration.samples().forEach(code -> add(declaration.name(), code)));
    }

    /** Reads the samples of the repository at {@code root}. */
    public static KotlinSamples read(Path root) throws IOException {
        KotlinSamples samples = new KotlinSamples(KotlinReader.read(root.resolve("fun-interop-kotlin")));
        for (Page page : Page.readSite(root)) {
            for (Page.Excerpt excerpt : page.kotlinExcerpts()) {
                samples.add(excerpt.section(), section(root.resolve(excerpt.file()), excerpt.section()));
            }
        }
        return samples;
    }

    private static String section(Path file, String name) throws IOException {
        Matcher section = Pattern.compile(
                        "(?s)\\[start:%1$s]\\R(.*?)\\R[^\\n]*\\[end:%1$s]".formatted(Pattern.quote(name)))
                .matcher(Files.readString(file));
        if (!section.find()) {
            throw new IllegalArgumentException(file + " has no section " + name);
        }
        return section.group(1).stripIndent();
    }

    private void add(String name, String code) {
        byName.computeIfAbsent(PREFIX + name, unused -> new LinkedHashSet<>()).add(code);
    }

    Set<String> names() {
        return byName.keySet();
    }

    /** The code of the samples of that name, whose prefix may be left out. */
    public List<String> named(String name) {
        return List.copyOf(byName.getOrDefault(name.startsWith(PREFIX) ? name : PREFIX + name, Set.of()));
    }
}
