// A component comes from the serializer of its own type.
@file:Suppress("UNCHECKED_CAST")

package dev.funjvm.kotlin.serialization

import dev.funjvm.mo.Tuple2
import dev.funjvm.mo.Tuple3
import dev.funjvm.mo.Tuple4
import dev.funjvm.mo.Tuple5
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.JsonNull

/**
 * Writes a [Tuple2] as `{"first":1,"second":2}`. It also reads `{"A":1,"B":2}`, as Go's samber/lo writes. A component
 * that may be null or `None` may be missing.
 *
 * @sample dev.funjvm.kotlin.samples.tupleJson
 */
public class Tuple2Serializer<A, B>(first: KSerializer<A>, second: KSerializer<B>) :
    KSerializer<Tuple2<A, B>> by tupleForm(first, second).converted(
        { it.fold { a, b -> listOf(a, b) } },
        { (a, b) -> Tuple2.of(a as A, b as B) },
    )

/**
 * Like [Tuple2Serializer], with the properties `first` to `third`.
 *
 * @sample dev.funjvm.kotlin.samples.wideTupleJson
 */
public class Tuple3Serializer<A, B, C>(first: KSerializer<A>, second: KSerializer<B>, third: KSerializer<C>) :
    KSerializer<Tuple3<A, B, C>> by tupleForm(first, second, third).converted(
        { it.fold { a, b, c -> listOf(a, b, c) } },
        { (a, b, c) -> Tuple3.of(a as A, b as B, c as C) },
    )

/**
 * Like [Tuple2Serializer], with the properties `first` to `fourth`.
 *
 * @sample dev.funjvm.kotlin.samples.wideTupleJson
 */
public class Tuple4Serializer<A, B, C, D>(
    first: KSerializer<A>,
    second: KSerializer<B>,
    third: KSerializer<C>,
    fourth: KSerializer<D>,
) : KSerializer<Tuple4<A, B, C, D>> by tupleForm(first, second, third, fourth).converted(
    { it.fold { a, b, c, d -> listOf(a, b, c, d) } },
    { (a, b, c, d) -> Tuple4.of(a as A, b as B, c as C, d as D) },
)

/**
 * Like [Tuple2Serializer], with the properties `first` to `fifth`.
 *
 * @sample dev.funjvm.kotlin.samples.wideTupleJson
 */
public class Tuple5Serializer<A, B, C, D, E>(
    first: KSerializer<A>,
    second: KSerializer<B>,
    third: KSerializer<C>,
    fourth: KSerializer<D>,
    fifth: KSerializer<E>,
) : KSerializer<Tuple5<A, B, C, D, E>> by tupleForm(first, second, third, fourth, fifth).converted(
    { it.fold { a, b, c, d, e -> listOf(a, b, c, d, e) } },
    { (a, b, c, d, e) -> Tuple5.of(a as A, b as B, c as C, d as D, e as E) },
)

private val NAMES = listOf("first", "second", "third", "fourth", "fifth")
private val NAMES_BY_GO_NAME = listOf("A", "B", "C", "D", "E").zip(NAMES).toMap()

private fun tupleForm(vararg components: KSerializer<*>): KSerializer<List<Any?>> {
    val typeName = "Tuple${components.size}"
    val properties = NAMES.zip(components)
    val names = properties.map { it.first }
    val nulls = properties.filter { it.second.descriptor.isNullable }.associate { it.first to JsonNull }
    return ObjectForm(typeName, properties) { json ->
        nulls + if (names.any { it in json }) json else json.mapKeys { NAMES_BY_GO_NAME[it.key] ?: it.key }
    }.converted({ names.zip(it).toMap() }) { found ->
        names.map { if (it in found) found[it] else throw SerializationException("$typeName must have \"$it\"") }
    }
}
