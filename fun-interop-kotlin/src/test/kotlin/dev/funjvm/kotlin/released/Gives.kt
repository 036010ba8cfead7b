package dev.funjvm.kotlin.released

import io.kotest.matchers.shouldBe
import kotlin.reflect.typeOf

/** Checks the static type and the value of a call against those that it had when compiled against release 0.1.0. */
inline infix fun <reified T> T.gives(released: String) {
    val type = typeOf<T>().toString().replace(Regex("""\w+\."""), "")
    "$type = ${if (this is Iterable<*>) toList() else this}" shouldBe released
}
