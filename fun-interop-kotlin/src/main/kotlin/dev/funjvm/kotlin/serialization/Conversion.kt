package dev.funjvm.kotlin.serialization

import kotlinx.serialization.KSerializer
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** A serializer of [T] that stores it in this one's form. */
internal fun <S, T> KSerializer<S>.converted(toForm: (T) -> S, fromForm: (S) -> T): KSerializer<T> {
    val form = this
    return object : KSerializer<T> {
        override val descriptor = form.descriptor

        override fun serialize(encoder: Encoder, value: T) = form.serialize(encoder, toForm(value))

        override fun deserialize(decoder: Decoder) = fromForm(form.deserialize(decoder))
    }
}
