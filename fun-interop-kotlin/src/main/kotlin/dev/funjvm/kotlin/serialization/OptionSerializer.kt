@file:OptIn(ExperimentalSerializationApi::class)

package dev.funjvm.kotlin.serialization

import dev.funjvm.mo.Option
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.nullable
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/**
 * Writes an [Option] as its value or `null`. Give a property the default `Option.none()` if it may be missing.
 * Like all serializers here, it needs kotlinx-serialization-json.
 *
 * @sample dev.funjvm.kotlin.samples.optionJson
 */
public class OptionSerializer<T : Any>(private val value: KSerializer<T>) :
    KSerializer<Option<T>>,
    WritesNull<Option<T>> {
    /** The value's, made nullable. */
    override val descriptor: SerialDescriptor = value.descriptor.nullable

    /** Reads `null` as `None`. */
    override fun deserialize(decoder: Decoder): Option<T> = Option.ofNullable(
        if (decoder.decodeNotNullMark()) decoder.decodeSerializableValue(value) else decoder.decodeNull(),
    )

    internal fun write(encoder: Encoder, option: Option<T>?) {
        val content = option?.orNull() ?: return encoder.encodeNull()
        encoder.encodeNotNullMark()
        encoder.encodeSerializableValue(value, content)
    }
}

/**
 * A serializer with a nullable descriptor is also handed the null of an `Option<T>?`. Kotlin lets that through only to
 * a parameter whose type is a type variable.
 */
private interface WritesNull<O> : SerializationStrategy<O> {
    @Suppress("UNCHECKED_CAST") // OptionSerializer is its only implementation.
    override fun serialize(encoder: Encoder, value: O) =
        (this as OptionSerializer<Any>).write(encoder, value as Option<Any>?)
}
