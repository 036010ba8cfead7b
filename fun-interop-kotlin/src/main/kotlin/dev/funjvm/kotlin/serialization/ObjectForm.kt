package dev.funjvm.kotlin.serialization

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject

/** The properties of a JSON object. */
internal typealias Properties = Map<String, JsonElement>

/**
 * An object with a few known properties, each of which may be absent. Its value holds those that are present.
 *
 * @param respell turns the other forms that the Jackson modules read into the one that is written
 */
internal class ObjectForm(
    typeName: String,
    private val properties: List<Pair<String, KSerializer<*>>>,
    private val respell: (Properties) -> Properties = { it },
) : KSerializer<Map<String, Any?>> {
    override val descriptor: SerialDescriptor = buildClassSerialDescriptor(
        "dev.funjvm.mo.$typeName",
        *properties.map { it.second.descriptor }.toTypedArray(),
    ) {
        properties.forEach { (name, content) -> element(name, content.descriptor, isOptional = true) }
    }

    override fun serialize(encoder: Encoder, value: Map<String, Any?>) = encoder.encodeStructure(descriptor) {
        value.forEach { (name, content) ->
            val index = descriptor.getElementIndex(name)
            encodeSerializableElement(descriptor, index, serializerAt(index), content)
        }
    }

    override fun deserialize(decoder: Decoder): Map<String, Any?> {
        if (decoder !is JsonDecoder) return asWritten.deserialize(decoder)
        val json = decoder.decodeJsonElement()
        if (json !is JsonObject) {
            throw SerializationException(
                "${descriptor.serialName} must be an object, but is $json",
            )
        }
        return decoder.json.decodeFromJsonElement(asWritten, JsonObject(respell(json)))
    }

    private val asWritten = object : KSerializer<Map<String, Any?>> by this {
        override fun deserialize(decoder: Decoder): Map<String, Any?> = decoder.decodeStructure(descriptor) {
            generateSequence { decodeElementIndex(descriptor) }
                .takeWhile { it != CompositeDecoder.DECODE_DONE }
                .associate { properties[it].first to decodeSerializableElement(descriptor, it, serializerAt(it)) }
        }
    }

    @Suppress("UNCHECKED_CAST") // Each property is written from, and read into, the field of its own type.
    private fun serializerAt(index: Int) = properties[index].second as KSerializer<Any?>
}
