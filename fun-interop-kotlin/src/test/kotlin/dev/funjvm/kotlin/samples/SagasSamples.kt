package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.SagaBuilder
import dev.funjvm.kotlin.saga

fun sagaBuilder() {
    val checkout = saga<Int> {
        step { balance -> balance - 30 } undo { balance -> balance + 29 }
        step { balance -> if (balance < 0) error("overdrawn") else balance }
    }
    checkout.run(100) shouldPrint "70"
    checkout.attempt(10).state shouldPrint "9"
}

fun sagaBuilderReceiver() {
    fun SagaBuilder<Int>.charge(fee: Int): SagaBuilder.Step<Int> = step { it - fee }
    saga { charge(5) undo { it + 5 } }.run(100) shouldPrint "95"
}
