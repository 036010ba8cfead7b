package dev.funjvm.docs.kotlin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a Kotlin module as text. It relies on the layout that ktlint enforces, and on explicit API mode. */
public final class KotlinReader {
    private static final String ANNOTATION = " *@\\w+(?:\\(\\n.*?\\n\\1\\)|[^\\n]*)\\n";
    private static final Pattern DOCUMENTED =
            Pattern.compile("(?ms)^( *)/\\*\\*((?:(?!\\*/).)*+)\\*/\\n((?:" + ANNOTATION + ")*+) *public ");
    private static final Pattern REPLACEMENT = Pattern.compile("ReplaceWith\\(\\s*\"([^\"]*)\"");
    private static final Pattern NAME =
            Pattern.compile("\\b(?:fun interface|fun|val|var|class|interface|object|typealias) +([\\w.]+)");
    private static final Pattern SAMPLE =
            Pattern.compile("(?ms)^( *)(?:\\w+ )*fun (\\w+)\\(\\)[^{]*\\{\\n(.*?)\\n\\1}");
    private static final Pattern CHECK = Pattern.compile("(?m)\\s+shouldPrint\\s+\"(.*)\"$");

    private final Map<String, String> samples = new HashMap<>();

    private KotlinReader() {}

    /** Reads the documented public declarations of the module in {@code directory}. */
    public static List<KotlinDeclaration> read(Path directory) throws IOException {
        KotlinReader reader = new KotlinReader();
        sources(directory.resolve("src/test/kotlin")).forEach(reader::readSamples);
        List<KotlinDeclaration> declarations = new ArrayList<>();
        sources(directory.resolve("src/main/kotlin"))
                .forEach((file, source) -> declarations.addAll(reader.readDeclarations(file, source)));
        return declarations;
    }

    private static Map<Path, String> sources(Path folder) throws IOException {
        Map<Path, String> sources = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".kt")).toList()) {
                    sources.put(file, Files.readString(file).replace("\r\n", "\n"));
                }
            }
        }
        return sources;
    }

    private void readSamples(Path file, String source) {
        if (file.endsWith("samples/" + file.getFileName())) {
            SAMPLE.matcher(source)
                    .results()
                    .forEach(sample -> samples.put(
                            sample.group(2),
                            withValuesAsComments(sample.group(3).stripIndent())));
        }
    }

    private static String withValuesAsComments(String sample) {
        return CHECK.matcher(sample)
                .replaceAll(check ->
                        Matcher.quoteReplacement(" // => " + check.group(1).replaceAll("\\\\([\"$\\\\])", "$1")));
    }

    private List<KotlinDeclaration> readDeclarations(Path file, String source) {
        String folder = file.endsWith(KotlinDeclaration.STANDARD + "/" + file.getFileName())
                ? KotlinDeclaration.STANDARD + "/"
                : "";
        String topic = folder + file.getFileName().toString().replaceFirst("\\.kt$", "");
        List<KotlinDeclaration> declarations = new ArrayList<>();
        Matcher found = DOCUMENTED.matcher(source);
        while (found.find()) {
            String kdoc = found.group(2).replaceAll("(?m)^ *\\* ?", "").strip();
            String signature = (found.group(1) + signatureAt(source, found.end())).stripIndent();
            String indent = found.group(1);
            String name = indent.isEmpty()
                    ? name(signature)
                    : owner(source.substring(0, found.start()), indent)
                            + name(signature).replaceFirst(".*\\.", "");
            declarations.add(new KotlinDeclaration(
                    topic,
                    name,
                    signature,
                    (deprecation(found.group(3)) + prose(kdoc)).strip(),
                    tags(kdoc, "sample").stream()
                            .map(target -> sample(topic, target))
                            .toList(),
                    tags(kdoc, "see")));
        }
        return declarations;
    }

    private static String prose(String kdoc) {
        return kdoc.replaceAll("(?m)^@(sample|see) .*\\n?", "")
                .replaceAll("(?m)^@throws (\\S+)", "\nThrows `$1`")
                .replaceAll("(?m)^@(?:param|property) (\\S+)", "\n`$1`:");
    }

    private static String deprecation(String annotations) {
        Matcher replacement = REPLACEMENT.matcher(annotations.replaceAll("\" \\+\\s*\"", ""));
        return replacement.find() ? "Deprecated: use `" + replacement.group(1) + "`.\n\n" : "";
    }

    /** The declaration that starts at {@code start}, up to its body. */
    private static String signatureAt(String source, int start) {
        int depth = 0;
        int end = start;
        while (end < source.length() && (depth > 0 || "={\n".indexOf(source.charAt(end)) < 0)) {
            char c = source.charAt(end++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return source.substring(start, end).strip();
    }

    private static String name(String signature) {
        String plain = signature.replace("->", "");
        while (plain.matches("(?s).*<[^<>]*>.*")) {
            plain = plain.replaceAll("<[^<>]*>", "");
        }
        Matcher name = NAME.matcher(plain.replace("?", "").replaceFirst(" \\(.*\\)\\.", " Function."));
        if (!name.find()) {
            throw new IllegalArgumentException("cannot find the name in the Kotlin declaration " + signature);
        }
        return name.group(1);
    }

    /** The name, with a dot, of the last type in {@code source} that is indented less than its member. */
    private static String owner(String source, String memberIndent) {
        return Pattern.compile(
                        "(?m)^ {0," + (memberIndent.length() - 1) + "}public .*?\\b(?:class|interface|object) (\\w+)")
                .matcher(source)
                .results()
                .map(type -> type.group(1) + ".")
                .reduce("", (earlier, later) -> later);
    }

    private static List<String> tags(String kdoc, String tag) {
        return Pattern.compile("@" + tag + " \\[?([\\w.]+)")
                .matcher(kdoc)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String sample(String topic, String target) {
        String body = samples.get(target.substring(target.lastIndexOf('.') + 1));
        if (body == null) {
            throw new IllegalArgumentException(topic + ".kt: there is no sample " + target);
        }
        return body;
    }
}
