package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Channels
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.flow.collect

class TracesTest :
    FunSpec({
        val waits = mapOf<String, suspend () -> Any>(
            "a promise" to { Promise.of(::failLate).await() },
            "a task" to { Task.of(::failLate).await() },
            "a flow" to { Seq.generate(::failLate).asFlow().collect() },
            "a channel" to { Channels.from(0, Seq.generate(::failLate)).receiveSuspending() },
        )
        for ((name, wait) in waits) {
            test("the failure of $name shows the coroutine that waited") {
                failureOf(wait).stackTraceToString() shouldContain "failureOf"
            }
        }

        test("a failure that many await does not grow") {
            val shared = IllegalStateException()
            val cached = Promise.err<Int>(shared)
            List(10) { failureOf { cached.await() }.let { shared.stackTrace.size } }.toSet() shouldHaveSize 1
        }
    })

private fun failLate(): Int {
    // Gives the caller time to suspend, after which it is on no stack.
    Thread.sleep(20)
    error("late")
}

private suspend fun failureOf(wait: suspend () -> Any) = shouldThrow<IllegalStateException> { wait() }
