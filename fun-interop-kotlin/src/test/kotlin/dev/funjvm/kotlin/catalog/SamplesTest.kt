package dev.funjvm.kotlin.catalog

import dev.funjvm.kotlin.samples.shouldPrint
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import java.io.File

class SamplesTest :
    FunSpec({
        val samples = sourcesIn("src/test/kotlin/dev/funjvm/kotlin/samples").flatMap(Sample::allIn)
        val declarations = sourcesIn("src/main/kotlin").flatMap { Declaration.allIn(it.readText()) }

        samples.forEach { sample -> test(sample.name) { sample.check() } }

        test("every public declaration has a sample that uses it") {
            declarations.size shouldNotBe 0
            problems(declarations, samples).shouldBeEmpty()
        }

        test("every sample is referred to, and has a name of its own") {
            samples.map { it.name }.sorted() shouldBe declarations.flatMap { it.samples }.distinct().sorted()
        }

        test("a missing, unknown or unrelated sample is reported") {
            val source = """
            /** Documented. */
            public fun bare() = 1
            public class Undocumented
            /** @sample dev.funjvm.kotlin.samples.gone */
            public fun lost() = 1
            /** @sample dev.funjvm.kotlin.samples.other */
            public fun <T : Any> T.unused() = 1
        """
            problems(Declaration.allIn(source), listOf(Sample("other", "println(\"unused\")") {})) shouldBe listOf(
                "bare has no sample",
                "Undocumented has no sample",
                "gone is not a sample that uses lost",
                "other is not a sample that uses unused",
            )
        }

        test("a sample fails if it checks nothing or a wrong value") {
            shouldThrow<IllegalStateException> { Sample("idle", "") {}.check() }.message shouldBe "idle checks nothing"
            shouldThrow<AssertionError> { Sample("wrong", "") { 1 shouldPrint "2" }.check() }
        }
    })

private fun sourcesIn(folder: String) = File(folder).walk().filter { it.extension == "kt" }.sorted().toList()

private fun problems(declarations: List<Declaration>, samples: List<Sample>) = declarations.flatMap { declaration ->
    declaration.samples
        .filter { name -> samples.none { it.name == name && declaration.isUsedIn(it.code) } }
        .map { "$it is not a sample that uses ${declaration.name}" }
        .plus(listOfNotNull("${declaration.name} has no sample".takeIf { declaration.samples.isEmpty() }))
}
