package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.SeqScope
import dev.funjvm.kotlin.seq

fun seqBuilder() {
    val log = mutableListOf<String>()
    val powers = seq {
        var power = 1
        try {
            while (true) {
                yield(power)
                power *= 2
            }
        } finally {
            log += "stopped at $power"
        }
    }
    powers.take(4).toList() shouldPrint "[1, 2, 4, 8]"
    log shouldPrint "[stopped at 8]"
}

fun seqScope() {
    suspend fun SeqScope<String>.twice(word: String) = repeat(2) { yield(word) }
    seq { twice("ho") }.toList() shouldPrint "[ho, ho]"
}

fun seqYield() {
    seq { for (n in 1..3) yield(n * n) }.toList() shouldPrint "[1, 4, 9]"
}

fun seqYieldAll() {
    val numbers = seq {
        yield(0)
        yieldAll(1..3)
    }
    numbers.toList() shouldPrint "[0, 1, 2, 3]"
}

fun seqYieldAllOfSequence() {
    seq { yieldAll(generateSequence(1) { it + 1 }) }.take(2).toList() shouldPrint "[1, 2]"
}
