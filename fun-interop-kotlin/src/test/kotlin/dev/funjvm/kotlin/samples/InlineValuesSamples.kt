package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.foldInline
import dev.funjvm.kotlin.getOrElse
import dev.funjvm.kotlin.getOrNull
import dev.funjvm.kotlin.mapInline
import dev.funjvm.kotlin.none
import dev.funjvm.kotlin.result
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import kotlinx.coroutines.delay

fun optionGetOrNull() {
    Option.some("a").getOrNull()?.length shouldPrint "1"
}

fun optionGetOrElse() {
    fun greet(name: Option<String>): String = "hello " + name.getOrElse { return "nobody here" }
    greet(Option.some("Ada")) shouldPrint "hello Ada"
    greet(Option.none()) shouldPrint "nobody here"
}

suspend fun optionMapInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    Option.some(7).mapInline { lookUp(it) } shouldPrint "Some(user 7)"
}

suspend fun optionFoldInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    Option.none<Int>().foldInline({ lookUp(0) }, { lookUp(it) }) shouldPrint "user 0"
}

fun resultGetOrNull() {
    result { "x".toInt() }.getOrNull() shouldPrint "null"
}

fun resultGetOrElse() {
    fun double(text: String): Any = 2 * result { text.toInt() }.getOrElse { return "$text is no number" }
    double("21") shouldPrint "42"
    double("x") shouldPrint "x is no number"
}

suspend fun resultMapInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    result { "7".toInt() }.mapInline { lookUp(it) } shouldPrint "Ok(user 7)"
}

suspend fun resultFoldInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    result { "x".toInt() }.foldInline({ "no such user" }, { lookUp(it) }) shouldPrint "no such user"
}

fun eitherGetOrNull() {
    Either.left<String, Int>("blank").getOrNull() shouldPrint "null"
}

fun eitherGetOrElse() {
    fun describe(age: Either<String, Int>): String = "aged " + age.getOrElse { return "no age: $it" }
    describe(Either.right(36)) shouldPrint "aged 36"
    describe(Either.left("blank")) shouldPrint "no age: blank"
}

suspend fun eitherMapInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    Either.right<String, Int>(7).mapInline { lookUp(it) } shouldPrint "Right(user 7)"
}

suspend fun eitherFoldInline() {
    suspend fun lookUp(id: Int) = "user $id".also { delay(1) }
    Either.right<String, Int>(7).foldInline({ "no user: $it" }, { lookUp(it) }) shouldPrint "user 7"
}
