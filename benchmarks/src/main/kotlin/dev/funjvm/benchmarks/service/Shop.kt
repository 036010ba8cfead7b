package dev.funjvm.benchmarks.service

import kotlinx.coroutines.runBlocking
import java.io.IOException

/** An order as it was typed: the quantities are text. */
data class Form(val email: String, val quantities: Map<String, String>)

data class Line(val article: String, val quantity: Int)

data class Order(val email: String, val lines: List<Line>)

sealed interface Mistake

data class BadEmail(val text: String) : Mistake

data class BadQuantity(val text: String) : Mistake

data object NoLines : Mistake

sealed interface Problem

data class Rejected(val mistakes: List<Mistake>) : Problem

data object UnknownCustomer : Problem

data class SoldOut(val article: String) : Problem

data class PaymentFailed(val reason: String?) : Problem

/** Stands in for the remote systems that a checkout calls. */
class Shop {
    suspend fun account(email: String): Int? = ACCOUNTS[email]

    suspend fun price(article: String): Int? = PRICES[article]

    suspend fun charge(account: Int, cents: Int): String =
        if (cents > 10_000) throw IOException("over the limit") else "$account/$cents"

    suspend fun confirm(payment: String): String = "paid $payment"

    suspend fun apologize(problem: Problem): String = "sorry: $problem"

    private companion object {
        val ACCOUNTS = mapOf("ada@example.org" to 1)
        val PRICES = mapOf("tea" to 450, "cup" to 900)
    }
}

interface Checkout {
    suspend fun reply(form: Form): String
}

/** Sends [checkout] one form for each way in which an order can end. */
fun repliesOf(checkout: Checkout): List<String> = runBlocking { FORMS.map { checkout.reply(it) } }

private val FORMS = listOf(
    Form("Ada@example.org", mapOf("tea" to "2", "cup" to "1")),
    Form("ada", mapOf("tea" to "two", "cup" to "0")),
    Form("ada", emptyMap()),
    Form("bo@example.org", mapOf("tea" to "1")),
    Form("ada@example.org", mapOf("pot" to "1")),
    Form("ada@example.org", mapOf("cup" to "99")),
)
