package dev.funjvm.docs.kotlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KotlinReaderTest {
    @TempDir
    Path module;

    private List<KotlinDeclaration> read(String source) throws IOException {
        Files.writeString(
                Files.createDirectories(module.resolve("src/main/kotlin")).resolve("Text.kt"), source);
        Files.writeString(
                Files.createDirectories(module.resolve("src/test/kotlin/samples"))
                        .resolve("TextSamples.kt"),
                """
                fun shout() {
                    val word = "a"
                    word.shout() shouldPrint "\\"A\\""
                }
                """);
        return KotlinReader.read(module);
    }

    @Test
    void readsTheSignatureTheTextTheSampleAndTheJavaMember() throws IOException {
        assertThat(read("""
                /**
                 * Shouts.
                 *
                 * @sample samples.shout
                 * @see shop.Voice.shout
                 */
                @JvmName("loud")
                public fun String.shout(times: Int = 1): String = uppercase()
                """))
                .containsExactly(new KotlinDeclaration(
                        "Text",
                        "String.shout",
                        "fun String.shout(times: Int = 1): String",
                        "Shouts.",
                        List.of("val word = \"a\"\nword.shout() // => \"A\""),
                        List.of("shop.Voice.shout")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inline fun <T : Any, R> Seq<List<T?>>.lift(f: (T) -> R): R {  | Seq.lift
            fun <T> seqOf(vararg elements: T): Seq<T> =                   | seqOf
            fun <T : Any> T?.toOption(): Option<T> =                      | T.toOption
            fun <T> kotlin.Result<T>.toResult(): Result<T> =              | kotlin.Result.toResult
            operator fun <T> ((T) -> Boolean).not(): (T) -> Boolean =     | Function.not
            val <T> Option<T>.size: Int                                   | Option.size
            class Scope<E> internal constructor() {                       | Scope
            fun interface Step {                                          | Step
            """)
    void namesADeclaration(String declaration, String name) throws IOException {
        assertThat(read("/** Text. */\npublic " + declaration + "\n"))
                .extracting(KotlinDeclaration::name)
                .containsExactly(name);
    }

    @Test
    void putsTheReplacementOfADeprecatedDeclarationFirst() throws IOException {
        assertThat(read("""
                /** Shouts. */
                @Deprecated(
                    "Too loud.",
                    ReplaceWith(
                        "trim()" +
                            ".whisper()",
                    ),
                )
                @JvmName("loud")
                public fun String.shout(): String = uppercase()
                """))
                .extracting(KotlinDeclaration::text)
                .containsExactly("Deprecated: use `trim().whisper()`.\n\nShouts.");
    }

    @Test
    void knowsACounterpartByItsFolder() throws IOException {
        Files.writeString(
                Files.createDirectories(module.resolve("src/main/kotlin/standard"))
                        .resolve("Sums.kt"),
                "/** @sample samples.shout */\npublic fun Seq<Int>.sum(): Int = 0\n");
        assertThat(read("/** Shouts. */\npublic fun shout() {}\n"))
                .filteredOn(KotlinDeclaration::isCounterpart)
                .extracting(KotlinDeclaration::name)
                .containsExactly("Seq.sum");
    }

    @Test
    void refusesAMissingSample() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("/** @sample samples.whisper */\npublic fun f() {}\n"))
                .withMessage("Text.kt: there is no sample samples.whisper");
    }
}
