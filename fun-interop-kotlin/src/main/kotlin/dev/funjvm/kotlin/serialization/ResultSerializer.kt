package dev.funjvm.kotlin.serialization

import dev.funjvm.mo.Result
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonNull

/**
 * Writes a [Result] as `{"result":1}` or `{"error":{"message":"disk full"}}`. An `Err` keeps only its message, and
 * reads back in a plain [RuntimeException]: the input never chooses a class.
 *
 * @sample dev.funjvm.kotlin.samples.resultJson
 */
public class ResultSerializer<T>(value: KSerializer<T>) : KSerializer<Result<T>> by resultForm(value)

/**
 * Writes funjvm's `Unit` as `{}`, and also reads it from `null`.
 *
 * @sample dev.funjvm.kotlin.samples.unitJson
 */
public object UnitSerializer : KSerializer<dev.funjvm.mo.Unit> {
    private val form = ObjectForm("Unit", emptyList())

    /** An object without properties. */
    override val descriptor: SerialDescriptor = form.descriptor

    /** Writes `{}`. */
    override fun serialize(encoder: Encoder, value: dev.funjvm.mo.Unit): Unit = form.serialize(encoder, emptyMap())

    /** Reads `{}` or `null`. */
    @OptIn(ExperimentalSerializationApi::class)
    override fun deserialize(decoder: Decoder): dev.funjvm.mo.Unit =
        decoder.decodeNullableSerializableValue(form).let { dev.funjvm.mo.Unit.INSTANCE }
}

private fun <T> resultForm(value: KSerializer<T>): KSerializer<Result<T>> = choice(
    "Result",
    listOf(Case("result", value) { Result.ok(it) }, Case("error", errorForm) { Result.err<T>(it) }),
    // Both are null in a success that holds null.
    respell = { if (it["error"] == JsonNull) it - "error" else it },
) { result -> result.fold({ "error" to it }, { "result" to it }) }

private val errorForm: KSerializer<Exception> = ObjectForm("Result.Err", listOf("message" to String.serializer()))
    .converted({ mapOf("message" to messageOf(it)) }) {
        RuntimeException(it["message"] as String? ?: throw SerializationException("an error must have a message"))
    }

/** Never empty, because samber/mo reads an error with an empty message as a success. */
private fun messageOf(exception: Exception): String =
    exception.message.orEmpty().ifEmpty { exception.javaClass.simpleName }.ifEmpty { "Exception" }
