package dev.funjvm.kotlin.serialization

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.JsonNull

/** One case of a type [T]: the property that holds its value, and the way back from that value. */
internal class Case<V, out T>(val name: String, val content: KSerializer<V>, private val wrap: (V) -> T) {
    @Suppress("UNCHECKED_CAST") // The content's serializer has read the value.
    fun of(value: Any?): T = wrap(value as V)
}

/**
 * The form of a type with several cases: an object whose one property is named after the case.
 *
 * @param unwrap gives the name of a value's case, and what that holds
 * @param respell turns an earlier form into this one
 */
internal fun <T> choice(
    typeName: String,
    cases: List<Case<*, T>>,
    respell: (Properties) -> Properties = { it },
    unwrap: (T) -> Pair<String, Any?>,
): KSerializer<T> {
    val names = cases.map { it.name }
    return ObjectForm(typeName, cases.map { it.name to it.content }) { respell(it).withoutNullBesideAnother(names) }
        .converted({ mapOf(unwrap(it)) }) { found ->
            val (name, value) = found.entries.singleOrNull()
                ?: throw SerializationException("$typeName must have one of $names, but has ${found.keys}")
            cases.first { it.name == name }.of(value)
        }
}

private fun Properties.withoutNullBesideAnother(names: List<String>): Properties {
    val (nulls, others) = names.filter { it in this }.partition { this[it] == JsonNull }
    return if (others.isEmpty()) this else this - nulls.toSet()
}
