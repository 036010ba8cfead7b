package dev.funjvm.kotlin.serialization

import dev.funjvm.mo.Either
import dev.funjvm.mo.Either3
import dev.funjvm.mo.Either4
import dev.funjvm.mo.Either5
import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonPrimitive

/**
 * Writes an [Either] as `{"left":1}` or `{"right":1}`. It also reads `{"value":1,"left":true,"right":false}`, the form
 * of release 0.1.0.
 *
 * @sample dev.funjvm.kotlin.samples.eitherJson
 */
public class EitherSerializer<L : Any, R : Any>(left: KSerializer<L>, right: KSerializer<R>) :
    KSerializer<Either<L, R>> by eitherForm(
        "Either",
        Case("left", left) { Either.left(it) },
        Case("right", right) { Either.right(it) },
        unwrap = { either -> either.fold({ "left" to it }, { "right" to it }) },
    )

/**
 * Like [EitherSerializer], with the properties `first` to `third`.
 *
 * @sample dev.funjvm.kotlin.samples.wideEitherJson
 */
public class Either3Serializer<A : Any, B : Any, C : Any>(
    first: KSerializer<A>,
    second: KSerializer<B>,
    third: KSerializer<C>,
) : KSerializer<Either3<A, B, C>> by eitherForm(
    "Either3",
    Case("first", first) { Either3.first(it) },
    Case("second", second) { Either3.second(it) },
    Case("third", third) { Either3.third(it) },
    unwrap = { either -> either.fold({ "first" to it }, { "second" to it }, { "third" to it }) },
)

/**
 * Like [EitherSerializer], with the properties `first` to `fourth`.
 *
 * @sample dev.funjvm.kotlin.samples.wideEitherJson
 */
public class Either4Serializer<A : Any, B : Any, C : Any, D : Any>(
    first: KSerializer<A>,
    second: KSerializer<B>,
    third: KSerializer<C>,
    fourth: KSerializer<D>,
) : KSerializer<Either4<A, B, C, D>> by eitherForm(
    "Either4",
    Case("first", first) { Either4.first(it) },
    Case("second", second) { Either4.second(it) },
    Case("third", third) { Either4.third(it) },
    Case("fourth", fourth) { Either4.fourth(it) },
    unwrap = { either -> either.fold({ "first" to it }, { "second" to it }, { "third" to it }, { "fourth" to it }) },
)

/**
 * Like [EitherSerializer], with the properties `first` to `fifth`.
 *
 * @sample dev.funjvm.kotlin.samples.wideEitherJson
 */
public class Either5Serializer<A : Any, B : Any, C : Any, D : Any, E : Any>(
    first: KSerializer<A>,
    second: KSerializer<B>,
    third: KSerializer<C>,
    fourth: KSerializer<D>,
    fifth: KSerializer<E>,
) : KSerializer<Either5<A, B, C, D, E>> by eitherForm(
    "Either5",
    Case("first", first) { Either5.first(it) },
    Case("second", second) { Either5.second(it) },
    Case("third", third) { Either5.third(it) },
    Case("fourth", fourth) { Either5.fourth(it) },
    Case("fifth", fifth) { Either5.fifth(it) },
    unwrap = { either ->
        either.fold(
            { "first" to it },
            { "second" to it },
            { "third" to it },
            { "fourth" to it },
            { "fifth" to it },
        )
    },
)

private fun <T> eitherForm(
    typeName: String,
    vararg cases: Case<*, T>,
    unwrap: (T) -> Pair<String, Any?>,
): KSerializer<T> = choice(typeName, cases.asList(), { it.unflagged(cases.map { case -> case.name }) }, unwrap)

private val TRUE = JsonPrimitive(true)
private val FALSE = JsonPrimitive(false)

/** Moves the value of the flagged form to the case whose flag is set. A null value may have been left out. */
private fun Properties.unflagged(names: List<String>): Properties {
    val flags = filterKeys { it in names }
    val isFlagged = flags.values.all { it == TRUE || it == FALSE } && ("value" in this || flags.size > 1)
    if (!isFlagged) return this
    val value = this["value"] ?: JsonNull
    return this - flags.keys - "value" + flags.filterValues { it == TRUE }.mapValues { value }
}
