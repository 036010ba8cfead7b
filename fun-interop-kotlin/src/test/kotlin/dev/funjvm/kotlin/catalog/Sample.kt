package dev.funjvm.kotlin.catalog

import dev.funjvm.kotlin.samples.checksMade
import java.io.File
import kotlin.reflect.full.callSuspend
import kotlin.reflect.jvm.kotlinFunction

/** A function that a `@sample` tag can point at. */
class Sample(val name: String, val code: String, private val body: suspend () -> Unit) {
    suspend fun check() {
        val before = checksMade.get()
        body()
        check(checksMade.get() > before) { "$name checks nothing" }
    }

    companion object {
        private val FUNCTION = Regex("""(?ms)^(?:suspend )?fun (\w+)\(\) \{\n(.*?)^}""")

        fun allIn(file: File): List<Sample> = FUNCTION.findAll(file.readText().replace("\r\n", "\n")).map { found ->
            val (name, code) = found.destructured
            Sample(name, code) {
                val compiled = Class.forName("dev.funjvm.kotlin.samples.${file.nameWithoutExtension}Kt")
                checkNotNull(compiled.methods.single { it.name == name }.kotlinFunction).callSuspend()
            }
        }.toList()
    }
}
