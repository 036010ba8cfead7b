package dev.funjvm.benchmarks.service

import dev.funjvm.kotlin.either
import dev.funjvm.kotlin.foldInline
import dev.funjvm.kotlin.getOrElse
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.validation
import dev.funjvm.mo.Either
import dev.funjvm.mo.Validation

class FunjvmCheckout(private val shop: Shop) : Checkout {
    override suspend fun reply(form: Form) = place(form).foldInline({ shop.apologize(it) }, { shop.confirm(it) })

    private suspend fun place(form: Form): Either<Problem, String> = either {
        val order = order(form).mapLeft(::Rejected).bind()
        val account = ensureNotNull(shop.account(order.email)) { UnknownCustomer }
        val cents = order.lines.sumOf { it.quantity * (shop.price(it.article) ?: raise(SoldOut(it.article))) }
        result { shop.charge(account, cents) }.getOrElse { raise(PaymentFailed(it.message)) }
    }

    private fun order(form: Form): Either<List<Mistake>, Order> = validation {
        val email by email(form.email)
        val lines by Validation.traverse(form.quantities.entries, ::line)
        verify(form.quantities.isNotEmpty()) { NoLines }
        Order(email, lines)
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
