package example

import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.seq
import dev.funjvm.kotlin.toOption
import dev.funjvm.mo.Result

fun main() {
    val powers = seq {
        var power = 1
        while (true) {
            yield(power)
            power *= 2
        }
    }
    println(powers.take(4).toList())
    println(powers.first().map { it + 1 }.orElse(0))
    println("many".toIntOrNull().toOption().orElse(0))
    println(result { Result.ok(40).bind() + 2 }.orElse(0))
}
