package dev.funjvm.play.compile;

import dev.funjvm.docs.examples.Imports;
import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Note;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.arguments.K2JVMCompilerArguments;
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSeverity;
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSourceLocation;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.jetbrains.kotlin.config.Services;
import org.jetbrains.kotlinx.serialization.compiler.extensions.SerializationComponentRegistrar;
import org.jspecify.annotations.Nullable;

/** Compiles Kotlin examples: a program with a {@code main}, or else the body of a suspending function. */
record KotlinExamples(Imports imports, List<Path> libraries) {
    /** The function that holds the reader's statements. */
    static final String BODY = "$body";

    private static final List<String> ALWAYS_IMPORTED = List.of(
            "dev.funjvm.kotlin.*",
            "dev.funjvm.kotlin.serialization.*",
            "kotlinx.coroutines.*",
            "kotlinx.coroutines.flow.*",
            "kotlinx.serialization.*",
            "kotlinx.serialization.builtins.*",
            "kotlinx.serialization.json.*");
    /** What tells that {@code Duration} means Java's. */
    private static final Pattern JAVA_DURATION = Pattern.compile("(?<![\\w.])Duration\\.(?:of|between)");

    private static final List<String> TIME_UNITS =
            List.of("nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours", "days");
    /** Names that mean Kotlin's own type, although funjvm or the JDK has one too. */
    private static final Set<String> KOTLIN_NAMES = Set.of(
            "Array",
            "Collection",
            "Duration",
            "Flow",
            "Function",
            "Iterator",
            "List",
            "Map",
            "Serializable",
            "Set",
            "Unit");

    private static final List<String> OTHER_FILES = List.of("$Support.kt", "Declarations.kt");
    private static final Pattern VISIBILITY = Pattern.compile("(?m)^(?:private|internal|public)\\b");

    // The guides' code comes from tests, which check with shouldBe. As in Kotest, its left side types the right.
    private static final String SUPPORT = """
            @file:JvmName("\\%1$s")
            fun <T> `$shown`(line: Int, value: T): T = value.also { if (it != Unit) %2$s.value(line, it) }
            infix fun <T> T.shouldBe(expected: T?) = %2$s.compare(this, expected)
            """.formatted(Launcher.WRAPPER, Source.SHOW);
    private static final String MAIN = "fun main() = kotlinx.coroutines.runBlocking { `%s`() }".formatted(BODY);

    /** Writes the classes into {@code folder}, or returns the errors. */
    List<Note> compile(Code code, Path folder) throws IOException {
        // The semicolon ends the reader's last import, if there is one.
        if (KotlinStatements.isWholeProgram(code)) {
            return compile(code.within(guessImports(code), " ; ", ""), Launcher.MAIN, List.of(SUPPORT), folder);
        }
        Code open = code.without(VISIBILITY);
        List<Code.Span> declarations = KotlinStatements.declarations(open);
        if (open.without(declarations).body().replaceAll("//.*", "").isBlank()) {
            return Problems.NOTHING_TO_RUN;
        }
        List<Note> errors = compileBody(open, List.of(), folder);
        if (errors.isEmpty() || declarations.isEmpty()) {
            return errors;
        }
        // A local declaration sees the variables before it. A top-level one may be of any kind, and be used earlier.
        List<Note> atTopLevel = compileBody(open, declarations, folder);
        return atTopLevel.size() <= errors.size() ? atTopLevel : errors;
    }

    private List<Note> compileBody(Code code, List<Code.Span> atTopLevel, Path folder) throws IOException {
        String guessed = guessImports(code);
        return compile(
                code.without(atTopLevel).within(guessed, " ; suspend fun `%s`() { ".formatted(BODY), "}"),
                "`" + BODY + "`",
                List.of(
                        SUPPORT + MAIN,
                        code.withOnly(atTopLevel).within(guessed, " ; ", "").text()),
                folder);
    }

    private List<Note> compile(Source written, String mainLine, List<String> others, Path folder) throws IOException {
        boolean compiles = compile(KotlinStatements.withValuesShown(written, mainLine), others, folder)
                .isEmpty();
        // An error brings on others in the code that was inserted around it, so the reader gets the plain text's.
        return compiles ? List.of() : compile(written, others, folder);
    }

    private List<Note> compile(Source source, List<String> others, Path folder) throws IOException {
        Files.writeString(folder.resolve(Language.KOTLIN.fileName()), source.text());
        for (int i = 0; i < others.size(); i++) {
            Files.writeString(folder.resolve(OTHER_FILES.get(i)), others.get(i));
        }

        K2JVMCompiler compiler = new K2JVMCompiler();
        K2JVMCompilerArguments arguments = compiler.createArguments();
        String classPath = libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        compiler.parseArguments(
                new String[] {
                    "-no-stdlib",
                    "-no-reflect",
                    "-jvm-target",
                    "17",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    folder.toString()
                },
                arguments);
        if ((source.text() + others).contains("@Serializable")) {
            arguments.setPluginClasspaths(new String[] {jarOf(SerializationComponentRegistrar.class)});
        }
        List<Note> errors = new ArrayList<>();
        compiler.exec(new Errors(errors), Services.EMPTY, arguments);
        return errors;
    }

    private static String jarOf(Class<?> type) {
        URL jar = type.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).toString();
    }

    private String guessImports(Code code) {
        Stream<String> types = imports.typesNeededBy(code.imports() + code.body()).stream()
                .filter(type -> !code.declaresType(type))
                .filter(type -> !KOTLIN_NAMES.contains(type.substring(type.lastIndexOf('.') + 1)));
        Stream<String> units = TIME_UNITS.stream().map(unit -> "kotlin.time.Duration.Companion." + unit);
        String duration = JAVA_DURATION.matcher(code.bareBody()).find() ? "java.time.Duration" : "kotlin.time.Duration";
        return Stream.of(ALWAYS_IMPORTED.stream(), Stream.of(duration), units, types)
                .flatMap(names -> names)
                .filter(name -> !Imports.declares(code.imports(), name))
                .map(name -> "import " + name + "; ")
                .collect(Collectors.joining());
    }

    private record Errors(List<Note> notes) implements MessageCollector {
        @Override
        public void report(
                CompilerMessageSeverity severity, String message, @Nullable CompilerMessageSourceLocation place) {
            if (severity.isError()) {
                notes.add(new Note(place == null ? 1 : place.getLine(), Note.Kind.ERROR, message));
            }
        }

        @Override
        public boolean hasErrors() {
            return !notes.isEmpty();
        }

        @Override
        public void clear() {
            notes.clear();
        }
    }
}
