package dev.funjvm.checks.android;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/** The JDK's classes and members as Android 8 has them after desugaring, by their internal names. */
record AndroidApi(Map<String, Clazz> classes) {
    private static final Path SIGNATURES = Path.of("target/gummy-bears-api-26.signature");
    private static final Set<String> PART_OF_THE_APP =
            Set.of("dev.funjvm.*", "kotlin.*", "kotlinx.*", "com.android.tools.r8.*");

    /**
     * What we use of desugar_jdk_libs 2.1.5. The published signatures for that library would allow too much: they list
     * all of its members, but from API 26 on D8 redirects only some to it.
     */
    private static final Map<String, List<String>> FROM_THE_CORE_LIBRARY = Map.of(
            "java/util/Collection",
            List.of("toArray(Ljava/util/function/IntFunction;)[Ljava/lang/Object;"),
            "java/util/concurrent/TimeUnit",
            List.of("convert(Ljava/time/Duration;)J"),
            "java/util/stream/Stream",
            List.of(
                    "toList()Ljava/util/List;",
                    "iterate(Ljava/lang/Object;Ljava/util/function/Predicate;Ljava/util/function/UnaryOperator;)"
                            + "Ljava/util/stream/Stream;"));

    static AndroidApi level26() throws IOException {
        try (InputStream in = Files.newInputStream(SIGNATURES)) {
            Map<String, Clazz> classes = SignatureChecker.loadClasses(in);
            FROM_THE_CORE_LIBRARY.forEach(
                    (type, methods) -> classes.get(type).getSignatures().addAll(methods));
            return new AndroidApi(classes);
        }
    }

    /** What Animal Sniffer finds, each as {@code dev/funjvm/Some.class: the reference}. */
    List<String> undefinedReferencesIn(Path jar) throws IOException {
        var log = new ByteArrayOutputStream();
        var logger = new PrintWriterLogger(new PrintStream(log, true, StandardCharsets.UTF_8));
        var sniffer = new SignatureChecker(new HashMap<>(classes), PART_OF_THE_APP, logger);
        sniffer.setSourcePath(List.of());
        sniffer.process(jar.toFile());
        return log.toString(StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst(".*\\.jar:(.*?\\.class).*Undefined reference", "$1"))
                .distinct()
                .toList();
    }

    boolean lacksType(String type) {
        return isJdk(type) && !classes.containsKey(type);
    }

    boolean lacksMethod(String owner, String name, String descriptor) {
        return isJdk(owner) && !declaresOrInherits(owner, name + descriptor);
    }

    private boolean declaresOrInherits(String type, String method) {
        Clazz found = classes.get(type);
        return found != null
                && (found.getSignatures().contains(method)
                        || (!method.startsWith("<init>")
                                && parentsOf(found).anyMatch(parent -> declaresOrInherits(parent, method))));
    }

    private static Stream<String> parentsOf(Clazz type) {
        return Stream.concat(Stream.ofNullable(type.getSuperClass()), Arrays.stream(type.getSuperInterfaces()));
    }

    private static boolean isJdk(String type) {
        return type.startsWith("java/") || type.startsWith("javax/");
    }
}
