package dev.funjvm.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.funjvm.iter.Seq;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles programs that discard results. Exactly the lines that end in {@code // flagged} must be reported. */
class DiscardedResultsTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/discarded");
    private static final String TEST_CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path classes;

    @ParameterizedTest
    @ValueSource(strings = {"mo", "iter", "lo"})
    void everyExportedPackageAsksThatResultsBeUsed(String library) throws IOException {
        assertThat(new Library(Library.REPOSITORY.resolve(library)).classesOfExportedPackages())
                .extracting(Class::getPackage)
                .isNotEmpty()
                .allMatch(exported -> exported.isAnnotationPresent(CheckReturnValue.class));
    }

    @Test
    @Tag("slow")
    void errorProneFlagsThem() throws Exception {
        Path program = PROGRAMS.resolve("Discards.java");
        List<String> javac = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin/javac").toString()));
        Seq.lines(Library.REPOSITORY.resolve(".mvn/jvm.config"))
                .map(option -> "-J" + option.replace(' ', '='))
                .into(javac);
        javac.addAll(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW", "-proc:none"));
        javac.addAll(List.of("-processorpath", TEST_CLASS_PATH, "-Xplugin:ErrorProne -XepDisableAllWarnings"));
        javac.addAll(List.of("-cp", usersClassPath(), "-d", classes.toString(), program.toString()));
        Process compiler = new ProcessBuilder(javac).redirectErrorStream(true).start();

        assertFlagged(
                program,
                new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                "CheckReturnValue");
    }

    @Test
    @Tag("slow")
    void kotlinsCheckerFlagsThem() throws IOException {
        Path program = PROGRAMS.resolve("Discards.kt");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ExitCode exit = new K2JVMCompiler()
                .exec(
                        new PrintStream(output, true, StandardCharsets.UTF_8),
                        "-Xreturn-value-checker=check",
                        "-no-stdlib",
                        "-no-reflect",
                        "-jvm-target",
                        "17",
                        "-cp",
                        usersClassPath(),
                        "-d",
                        classes.toString(),
                        program.toString());

        assertFlagged(program, output.toString(StandardCharsets.UTF_8), "unused return value");
        assertThat(exit).isEqualTo(ExitCode.OK);
    }

    /** Lacks Error Prone's annotations, as a user's does. */
    private static String usersClassPath() {
        Stream<String> libraries =
                Library.all().stream().map(library -> library.classes().toString());
        Stream<String> others = Stream.of(TEST_CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(kotlin-stdlib|kotlinx-coroutines-core|jspecify)[^/]*\\.jar"));
        return Stream.concat(libraries, others).collect(Collectors.joining(File.pathSeparator));
    }

    private static void assertFlagged(Path program, String output, String diagnostic) throws IOException {
        List<String> lines = Files.readAllLines(program);
        List<String> reported = Pattern.compile("Discards\\.\\w+:(\\d+):.*" + diagnostic)
                .matcher(output)
                .results()
                .map(found -> lines.get(Integer.parseInt(found.group(1)) - 1))
                .toList();

        assertThat(reported)
                .as(output)
                .containsExactlyInAnyOrderElementsOf(Seq.from(lines).filter(line -> line.endsWith("// flagged")));
    }
}
