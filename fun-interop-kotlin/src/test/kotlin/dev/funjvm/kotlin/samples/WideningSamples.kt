package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.widen
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import java.io.IOException

fun optionWiden() {
    val count: Option<Int> = Option.some(1)
    val number: Option<Number> = count.widen()
    number.orElse(0.5) shouldPrint "1"
}

fun resultWiden() {
    val count: Result<Int> = Result.err(IOException())
    val number: Result<Number> = count.widen()
    number.orElse(0.5) shouldPrint "0.5"
}

fun eitherWiden() {
    fun read(): Either<IOException, Int> = Either.left(IOException("busy"))
    fun load(): Either<Exception, Int> = read().widen()
    load() shouldPrint "Left(java.io.IOException: busy)"
}

fun seqWiden() {
    val counts: Seq<Int> = seqOf(1, 2)
    counts.widen<Number>().append(0.5).toList() shouldPrint "[1, 2, 0.5]"
}

fun seq2Widen() {
    val counts: Seq2<String, Int> = Seq2.of("a", 1)
    val numbers: Seq2<String, Number> = counts.widen()
    numbers.concat(Seq2.of("b", 0.5)).toMap() shouldPrint "{a=1, b=0.5}"
}
