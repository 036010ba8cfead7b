package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.samples.shouldPrint
import dev.funjvm.lo.Lists
import dev.funjvm.mo.Option
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import kotlinx.coroutines.Job
import java.io.File
import java.lang.module.ModuleFinder
import java.net.URLClassLoader
import java.nio.file.Path

class OptionalCoroutinesTest :
    FunSpec({
        val bridges =
            setOf(
                "AttemptsKt",
                "ChannelsKt",
                "CoroutineClock",
                "CoroutinesKt",
                "FlowRun",
                "FlowsKt",
                "SelectsKt",
                "VirtualTime",
            )

        fun locationOf(type: Class<*>) = type.protectionDomain.codeSource.location

        test("everything but the bridges loads and runs without the kotlinx libraries") {
            val types = listOf(Generator::class, Lists::class, Seq::class, Option::class, Unit::class, Naturals::class)
            val classPath = types.map { locationOf(it.java) }.toTypedArray()
            URLClassLoader(classPath, ClassLoader.getPlatformClassLoader()).use { loader ->
                shouldThrow<ClassNotFoundException> { loader.loadClass(Job::class.java.name) }
                val others = File(classPath.first().toURI()).resolve("dev/funjvm/kotlin").walk()
                    .onEnter { it.name != "serialization" }
                    .filter { file -> file.extension == "class" && bridges.none { file.name.startsWith(it) } }
                    .toList()
                others.size shouldNotBe 0
                for (file in others) {
                    withClue(file.name) { ("kotlinx/" in file.readText(Charsets.ISO_8859_1)) shouldBe false }
                    loader.loadClass("dev.funjvm.kotlin.${file.nameWithoutExtension}").classLoader shouldBe loader
                }
                loader.loadClass("dev.funjvm.kotlin.OptionalCoroutinesTestKt")
                    .getMethod("withoutCoroutines")
                    .invoke(null) shouldBe "Ok([foo_bar])"
            }
        }

        test("the module requires the kotlinx libraries only at compile time") {
            val module = ModuleFinder.of(
                Path.of(locationOf(Generator::class.java).toURI()),
            ).findAll().single().descriptor()
            module.name() shouldBe "dev.funjvm.kotlin"
            module.requires().filter { it.name().startsWith("kotlinx.") }.map { it.modifiers() } shouldPrint
                "[[STATIC], [STATIC], [STATIC]]"
        }
    })

fun withoutCoroutines(): String =
    result { retryPolicy(attempts = 2).call { seq { yield("fooBar".snakeCase()) }.toList() } }.toString()
