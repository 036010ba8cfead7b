@file:OptIn(ExperimentalRaiseAccumulateApi::class)

package dev.funjvm.benchmarks.service

import arrow.core.Either
import arrow.core.raise.ExperimentalRaiseAccumulateApi
import arrow.core.raise.accumulate
import arrow.core.raise.catch
import arrow.core.raise.either
import arrow.core.raise.ensure
import arrow.core.raise.ensureNotNull

class ArrowCheckout(private val shop: Shop) : Checkout {
    override suspend fun reply(form: Form) = place(form).fold({ shop.apologize(it) }, { shop.confirm(it) })

    private suspend fun place(form: Form): Either<Problem, String> = either {
        val order = order(form).mapLeft(::Rejected).bind()
        val account = ensureNotNull(shop.account(order.email)) { UnknownCustomer }
        val cents = order.lines.sumOf { it.quantity * (shop.price(it.article) ?: raise(SoldOut(it.article))) }
        catch({ shop.charge(account, cents) }) { raise(PaymentFailed(it.message)) }
    }

    private fun order(form: Form): Either<List<Mistake>, Order> = either {
        accumulate {
            val email by email(form.email).bindOrAccumulate()
            val lines by form.quantities.entries.map(::line).bindAllOrAccumulate()
            ensureOrAccumulate(form.quantities.isNotEmpty()) { NoLines }
            Order(email, lines)
        }
    }

    private fun email(text: String): Either<BadEmail, String> = either {
        ensure('@' in text) { BadEmail(text) }
        text.lowercase()
    }

    private fun line(entry: Map.Entry<String, String>): Either<BadQuantity, Line> = either {
        val quantity = entry.value.toIntOrNull()
        ensure(quantity != null && quantity > 0) { BadQuantity(entry.value) }
        Line(entry.key, quantity)
    }
}
