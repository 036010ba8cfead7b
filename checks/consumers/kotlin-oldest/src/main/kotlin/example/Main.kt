package example

import dev.funjvm.kotlin.samples.checksMade
import kotlinx.coroutines.runBlocking
import java.io.File
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn

fun main() {
    val samples = File("classes/dev/funjvm/kotlin/samples").walk()
        .filter { it.name.endsWith("SamplesKt.class") }
        .flatMap { Class.forName("dev.funjvm.kotlin.samples.${it.nameWithoutExtension}").declaredMethods.asSequence() }
        .filter { Modifier.isPublic(it.modifiers) && !it.isSynthetic }
        .toList()
    runBlocking { samples.forEach { call(it) } }
    println("standard library ${KotlinVersion.CURRENT}")
    println("every sample holds: ${samples.isNotEmpty() && checksMade.get() >= samples.size}")
}

private suspend fun call(sample: Method): Any? = suspendCoroutineUninterceptedOrReturn { caller ->
    if (sample.parameterCount == 0) sample.invoke(null) else sample.invoke(null, caller)
}
