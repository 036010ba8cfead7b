package dev.funjvm.kotlin.samples

import dev.funjvm.iter.DoubleSeq
import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.serialization.DoubleSeqSerializer
import dev.funjvm.kotlin.serialization.Either3Serializer
import dev.funjvm.kotlin.serialization.Either4Serializer
import dev.funjvm.kotlin.serialization.Either5Serializer
import dev.funjvm.kotlin.serialization.EitherSerializer
import dev.funjvm.kotlin.serialization.IntSeqSerializer
import dev.funjvm.kotlin.serialization.LongSeqSerializer
import dev.funjvm.kotlin.serialization.OptionSerializer
import dev.funjvm.kotlin.serialization.ResultSerializer
import dev.funjvm.kotlin.serialization.Seq2Serializer
import dev.funjvm.kotlin.serialization.SeqSerializer
import dev.funjvm.kotlin.serialization.Tuple2Serializer
import dev.funjvm.kotlin.serialization.Tuple3Serializer
import dev.funjvm.kotlin.serialization.Tuple4Serializer
import dev.funjvm.kotlin.serialization.Tuple5Serializer
import dev.funjvm.kotlin.serialization.UnitSerializer
import dev.funjvm.mo.Either
import dev.funjvm.mo.Either3
import dev.funjvm.mo.Either4
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.Tuple2
import dev.funjvm.mo.Tuple3
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import java.io.IOException

fun optionJson() {
    val age = OptionSerializer(Int.serializer())
    Json.encodeToString(age, Option.some(36)) shouldPrint "36"
    Json.decodeFromString(age, "null") shouldPrint "None"
}

fun resultJson() {
    val count = ResultSerializer(Int.serializer())
    Json.encodeToString(count, Result.ok(1)) shouldPrint "{\"result\":1}"
    Json.encodeToString(count, Result.err(IOException("full"))) shouldPrint "{\"error\":{\"message\":\"full\"}}"
}

fun unitJson() {
    Json.encodeToString(ResultSerializer(UnitSerializer), Result.run { }) shouldPrint "{\"result\":{}}"
}

fun eitherJson() {
    val size = EitherSerializer(String.serializer(), Int.serializer())
    Json.encodeToString(size, Either.right(42)) shouldPrint "{\"right\":42}"
    Json.decodeFromString(size, """{"left":"XL"}""") shouldPrint "Left(XL)"
}

fun wideEitherJson() {
    val n = Int.serializer()
    Json.encodeToString(Either3Serializer(n, n, n), Either3.third(1)) shouldPrint "{\"third\":1}"
    Json.encodeToString(Either4Serializer(n, n, n, n), Either4.first(1)) shouldPrint "{\"first\":1}"
    Json.decodeFromString(Either5Serializer(n, n, n, n, n), """{"fifth":1}""") shouldPrint "Fifth(1)"
}

fun tupleJson() {
    val score = Tuple2Serializer(String.serializer(), Int.serializer())
    Json.encodeToString(score, Tuple2.of("a", 1)) shouldPrint "{\"first\":\"a\",\"second\":1}"
    Json.decodeFromString(score, """{"A":"a","B":1}""") shouldPrint "(a, 1)"
}

fun wideTupleJson() {
    val n = Int.serializer()
    val three = Tuple3Serializer(n, n, n)
    Json.encodeToString(three, Tuple3.of(1, 2, 3)) shouldPrint "{\"first\":1,\"second\":2,\"third\":3}"
    val four = Tuple4Serializer(n, n, n, n)
    Json.decodeFromString(four, """{"A":1,"B":2,"C":3,"D":4}""") shouldPrint "(1, 2, 3, 4)"
    val five = Tuple5Serializer(n, n, n, n, n)
    Json.decodeFromString(five, """{"A":1,"B":2,"C":3,"D":4,"E":5}""") shouldPrint "(1, 2, 3, 4, 5)"
}

fun seqJson() {
    val numbers = SeqSerializer(Int.serializer())
    Json.encodeToString(numbers, Seq.iterate(1) { it * 2 }.take(3)) shouldPrint "[1,2,4]"
    Json.decodeFromString(numbers, "[1,2]").toList() shouldPrint "[1, 2]"
}

fun seq2Json() {
    val pairs = Seq2Serializer(Long.serializer(), String.serializer())
    Json.encodeToString(pairs, Seq.of("a").indexed()) shouldPrint "[{\"first\":0,\"second\":\"a\"}]"
}

fun numberSeqJson() {
    Json.encodeToString(IntSeqSerializer, IntSeq.range(0, 3)) shouldPrint "[0,1,2]"
    Json.decodeFromString(LongSeqSerializer, "[1,2]").sum() shouldPrint "3"
    Json.encodeToString(DoubleSeqSerializer, DoubleSeq.of(0.5, Double.NaN)) shouldPrint "[0.5,\"NaN\"]"
}
