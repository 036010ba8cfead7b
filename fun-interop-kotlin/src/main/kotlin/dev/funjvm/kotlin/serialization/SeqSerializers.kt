package dev.funjvm.kotlin.serialization

import dev.funjvm.iter.DoubleSeq
import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.LongSeq
import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.encodeStructure
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonEncoder
import kotlinx.serialization.json.JsonPrimitive
import java.util.function.Consumer

/**
 * Writes a [Seq] as an array, in one run that is closed even if the output fails. JSON is written an element at a
 * time; reading holds them all.
 *
 * @sample dev.funjvm.kotlin.samples.seqJson
 */
public class SeqSerializer<T>(private val element: KSerializer<T>) : KSerializer<Seq<T>> {
    private val list = ListSerializer(element)

    /** That of a list of the elements. */
    override val descriptor: SerialDescriptor = list.descriptor

    /** Runs the sequence once. */
    override fun serialize(encoder: Encoder, value: Seq<T>) {
        // Other formats may need the size first.
        if (encoder !is JsonEncoder) return list.serialize(encoder, value.toList())
        encoder.encodeStructure(descriptor) {
            var index = 0
            value.forEach(Consumer { encodeSerializableElement(descriptor, index++, element, it) })
        }
    }

    /** Holds the whole array. */
    override fun deserialize(decoder: Decoder): Seq<T> = Seq.from(list.deserialize(decoder))
}

/**
 * Writes a [Seq2] as an array of what [Tuple2Serializer] writes.
 *
 * @sample dev.funjvm.kotlin.samples.seq2Json
 */
public class Seq2Serializer<K, V>(key: KSerializer<K>, value: KSerializer<V>) :
    KSerializer<Seq2<K, V>> by SeqSerializer(Tuple2Serializer(key, value)).converted({ it.toSeq() }, { Seq2.from(it) })

/**
 * Writes an [IntSeq] as an array of numbers.
 *
 * @sample dev.funjvm.kotlin.samples.numberSeqJson
 */
public object IntSeqSerializer :
    KSerializer<IntSeq> by SeqSerializer(Int.serializer()).converted({ it.boxed() }, { it.mapToInt { n -> n } })

/**
 * Writes a [LongSeq] as an array of numbers.
 *
 * @sample dev.funjvm.kotlin.samples.numberSeqJson
 */
public object LongSeqSerializer :
    KSerializer<LongSeq> by SeqSerializer(Long.serializer()).converted({ it.boxed() }, { it.mapToLong { n -> n } })

/**
 * Writes a [DoubleSeq] as an array of numbers. As in Jackson, those that JSON lacks are strings, such as `"NaN"`.
 *
 * @sample dev.funjvm.kotlin.samples.numberSeqJson
 */
public object DoubleSeqSerializer :
    KSerializer<DoubleSeq> by SeqSerializer(AnyDouble).converted({ it.boxed() }, { it.mapToDouble { n -> n } })

private object AnyDouble : KSerializer<Double> by Double.serializer() {
    override fun serialize(encoder: Encoder, value: Double) =
        if (encoder is JsonEncoder && !value.isFinite()) encoder.encodeString("$value") else encoder.encodeDouble(value)

    override fun deserialize(decoder: Decoder): Double {
        if (decoder !is JsonDecoder) return decoder.decodeDouble()
        val json = decoder.decodeJsonElement()
        return (json as? JsonPrimitive)?.content?.toDoubleOrNull()
            ?: throw SerializationException("DoubleSeq must hold numbers, but has $json")
    }
}
