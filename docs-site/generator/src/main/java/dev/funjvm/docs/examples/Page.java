package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hand-written Markdown file, whose {@code java} blocks are examples.
 *
 * @param name its path without the extension, such as {@code recipes/huge-file}
 */
public record Page(String name, String text) {
    /** Where the pages are, from the root of the repository. */
    public static final String FOLDER = "docs-site/pages";

    // A block that only includes part of a source file is compiled where that file is.
    private static final Pattern JAVA_BLOCK =
            Pattern.compile("(?ms)^( *)```java\\b[^\\n]*\\n(?! *--8<--)(.*?)^\\1```$");

    private static final Pattern KOTLIN_BLOCK = Pattern.compile("(?m)^```kotlin\\n(--8<-- \"(.+):([\\w-]+)\")\\n```$");

    /** A Kotlin example, which the line {@code directive} takes from a section of a test's source. */
    public record Excerpt(String directive, String file, String section) {}

    /** Reads the README and the pages of the site in the repository at {@code root}. */
    public static List<Page> readAll(Path root) throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read(root, root.resolve("README.md"))));
        pages.addAll(readSite(root));
        return pages;
    }

    public static List<Page> readSite(Path root) throws IOException {
        Path folder = root.resolve(FOLDER);
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(folder, file));
            }
        }
        return pages;
    }

    private static Page read(Path folder, Path file) throws IOException {
        String name = folder.relativize(file).toString().replace('\\', '/').replaceFirst("\\.md$", "");
        return new Page(name, Files.readString(file).replace("\r\n", "\n"));
    }

    public List<Example> examples() {
        return JAVA_BLOCK.matcher(text).results().map(this::example).toList();
    }

    /** Returns the text with the block of each example replaced, at the same indentation. */
    public String replaceExamples(Function<Example, String> replacement) {
        return JAVA_BLOCK
                .matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        replacement.apply(example(block)).indent(block.group(1).length())));
    }

    List<Excerpt> kotlinExcerpts() {
        return KOTLIN_BLOCK.matcher(text).results().map(Page::excerpt).toList();
    }

    /** Returns this page with the block of each Kotlin example replaced. */
    public Page replaceKotlinExcerpts(Function<Excerpt, String> replacement) {
        return new Page(
                name,
                KOTLIN_BLOCK
                        .matcher(text)
                        .replaceAll(block -> Matcher.quoteReplacement(replacement.apply(excerpt(block)))));
    }

    private static Excerpt excerpt(MatchResult block) {
        return new Excerpt(block.group(1), block.group(2), block.group(3));
    }

    private Example example(MatchResult block) {
        long line = text.substring(0, block.start(2)).lines().count();
        return new Example(
                name, "", name + ".md:" + line, block.group(2).stripTrailing().stripIndent());
    }
}
