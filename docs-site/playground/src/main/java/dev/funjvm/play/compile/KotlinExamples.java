package dev.funjvm.play.compile;

import dev.funjvm.docs.examples.Imports;
import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Note;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.arguments.K2JVMCompilerArguments;
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSeverity;
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSourceLocation;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.jetbrains.kotlin.config.Services;
import org.jspecify.annotations.Nullable;

/** Compiles Kotlin examples, each as the body of a suspending function. */
record KotlinExamples(Imports imports, List<Path> libraries) {
    private static final List<String> ALWAYS_IMPORTED =
            List.of("dev.funjvm.kotlin.*", "kotlinx.coroutines.*", "kotlinx.coroutines.flow.*", "kotlin.time.Duration");
    private static final List<String> TIME_UNITS =
            List.of("nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours", "days");
    /** Names that mean Kotlin's own type, although funjvm or the JDK has one too. */
    private static final Set<String> KOTLIN_NAMES =
            Set.of("Collection", "Duration", "Flow", "Function", "Iterator", "List", "Map", "Set", "Unit");

    // The guides' code comes from tests, which check with shouldBe.
    private static final String CLOSING = """
            }
            fun main(args: Array<String>) = kotlinx.coroutines.runBlocking { `the example`() }
            private fun <T> shown(line: Int, value: T): T = value.also { if (it != kotlin.Unit) %s.value(line, it) }
            private class `Not as expected`(val text: String) { override fun toString() = text }
            private infix fun <T> T.shouldBe(expected: T): Any? =
                if ("$this" == "$expected") this else `Not as expected`("$this, not $expected")
            """.formatted(Source.SHOW);

    /** Writes the classes into {@code folder}, or returns the errors. */
    List<Note> compile(String code, Path folder) throws IOException {
        String header = "@file:JvmName(\"" + Launcher.EXAMPLE + "\") " + guessImports(code);
        // The semicolon ends the reader's last import, if there is one.
        Source written = Source.around(code, header, " ; private suspend fun `the example`() { ", CLOSING);
        boolean compiles =
                compile(KotlinStatements.withValuesShown(written), folder).isEmpty();
        // An error brings on others in the code that was inserted around it, so the reader gets those of the plain
        // text.
        return compiles ? List.of() : compile(written, folder);
    }

    private List<Note> compile(Source source, Path folder) throws IOException {
        Path file = folder.resolve(Language.KOTLIN.fileName());
        Files.writeString(file, source.text());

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
                    file.toString()
                },
                arguments);
        List<Note> errors = new ArrayList<>();
        compiler.exec(new Errors(errors), Services.EMPTY, arguments);
        return errors;
    }

    private String guessImports(String code) {
        Stream<String> types = imports.typesNeededBy(code).stream()
                .filter(type -> !KOTLIN_NAMES.contains(type.substring(type.lastIndexOf('.') + 1)));
        Stream<String> units = TIME_UNITS.stream().map(unit -> "kotlin.time.Duration.Companion." + unit);
        return Stream.of(ALWAYS_IMPORTED.stream(), units, types)
                .flatMap(names -> names)
                .filter(name -> !Imports.declares(code, name))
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
