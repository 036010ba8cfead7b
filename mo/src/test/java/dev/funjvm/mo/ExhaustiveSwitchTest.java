package dev.funjvm.mo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Compiles its Java 21 source as it runs, since the build itself is on Java 17. */
@EnabledForJreRange(min = JRE.JAVA_21)
@Tag("slow")
class ExhaustiveSwitchTest {
    private static final String NONE_CASE = "case Result.Ok(Option.None()) -> \"nothing\";";
    private static final String SOURCE = """
            import dev.funjvm.mo.*;

            public class Describe {
                public static String of(Result<Option<Either<String, Tuple2<Integer, Integer>>>> result) {
                    return switch (result) {
                        case Result.Ok(Option.Some(Either.Right(Tuple2(var a, var b)))) -> "sum " + (a + b);
                        case Result.Ok(Option.Some(Either.Left(var text))) -> text;
                        %s
                        case Result.Err(var exception) -> exception.getMessage();
                    };
                }

                static int size(Either3<String, Integer, int[]> either) {
                    return switch (either) {
                        case Either3.First(var text) -> text.length();
                        case Either3.Second(var size) -> size;
                        case Either3.Third(var array) -> array.length;
                    };
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void recordPatternsNeedNoDefault() throws Exception {
        assertThat(compile(SOURCE.formatted(NONE_CASE))).isEmpty();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Result.class.getClassLoader())) {
            Method describe = loader.loadClass("Describe").getMethod("of", Result.class);
            assertThat(describe.invoke(null, Result.ok(Option.some(Either.right(Tuple2.of(1, 2))))))
                    .isEqualTo("sum 3");
            assertThat(describe.invoke(null, Result.ok(Option.none()))).isEqualTo("nothing");
            assertThat(describe.invoke(null, Result.err(new Exception("boom")))).isEqualTo("boom");
        }
    }

    @Test
    void aMissingCaseDoesNotCompile() throws Exception {
        assertThat(compile(SOURCE.formatted(""))).contains("compiler.err.not.exhaustive");
    }

    private String compile(String source) throws Exception {
        Path file = Files.writeString(folder.resolve("Describe.java"), source);
        Path library = Path.of(
                Result.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-XDrawDiagnostics", "-cp", library.toString(), file.toString());
        return messages.toString(UTF_8);
    }
}
