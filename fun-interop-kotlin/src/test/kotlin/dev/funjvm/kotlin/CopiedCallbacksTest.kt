package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.standard.Extension
import dev.funjvm.kotlin.standard.originalsAndCounterparts
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import java.lang.StackWalker.Option.RETAIN_CLASS_REFERENCE
import java.lang.StackWalker.Option.SHOW_HIDDEN_FRAMES

/** A hot pipeline calls each callback from a class that was copied for it alone, so that the JIT can inline it. */
class CopiedCallbacksTest :
    FunSpec({
        val numbers = Seq.from(List(LAST + 1) { it })
        val sequence = (0..LAST).asSequence()
        val enrolled = mutableSetOf<String>()

        fun enrol(name: String, vararg uses: Caller.() -> Any?) {
            enrolled += name
            test(name) {
                val callers = uses.map { use ->
                    // A run of unknown size makes the next one hot.
                    Caller().apply { repeat(2) { (use() as? Iterable<*>)?.count() } }.type
                }
                callers.map { it?.isHidden } shouldBe listOf(true, true)
                callers[0] shouldNotBe callers[1]
            }
        }

        enrol("Seq.mapNotNull", { numbers.mapNotNull { sees(it) } }, { numbers.mapNotNull { sees(it) } })
        enrol("Seq.filterNot", { numbers.filterNot { sees(it) } }, { numbers.filterNot { sees(it) } })
        enrol("Seq.onEach", { numbers.onEach { sees(it) } }, { numbers.onEach { sees(it) } })
        enrol("Seq.first", { numbers.first { sees(it) } }, { numbers.first { sees(it) } })
        enrol("Seq.firstOrNull", { numbers.firstOrNull { sees(it) } }, { numbers.firstOrNull { sees(it) } })
        enrol(
            "Seq.flatMapSequence",
            { numbers.flatMapSequence { sequenceOf(sees(it)) } },
            { numbers.flatMapSequence { sequenceOf(sees(it)) } },
        )
        enrol(
            "Pullable.peekIndexed",
            { numbers.peekIndexed { _, n -> sees(n) } },
            { numbers.peekIndexed { _, n -> sees(n) } },
        )
        enrol("Sequence.runsBy", { sequence.runsBy { sees(it) }.count() }, { sequence.runsBy { sees(it) }.count() })
        enrol("Sequence.split", { sequence.split { sees(it) }.count() }, { sequence.split { sees(it) }.count() })
        enrol(
            "Sequence.takeWhileInclusive",
            { sequence.takeWhileInclusive { !sees(it) }.count() },
            { sequence.takeWhileInclusive { !sees(it) }.count() },
        )

        test("every extension of a sequence that takes a callback is enrolled or exempt") {
            // These run the standard library's loop over a cursor, as they would over a list, and add no step.
            val counterparts = originalsAndCounterparts().map { it.second }.toSet()
            val withCallback = (Extension.ours - counterparts)
                .filter { it.takesCallback && it.receiver in setOf("Seq", "Seq2", "Pullable", "Sequence", "Iterable") }
                .map { "${it.receiver}.${it.name}" }
            withCallback.toSortedSet() shouldBe (enrolled + EXEMPT.keys).toSortedSet()
        }
    })

/** More elements than make a pipeline hot. */
private const val LAST = 300_000

private val EXEMPT = mapOf(
    "Seq.recoverFrom" to "it is called once a run",
    "Seq.useSequence" to "it is called once a run",
    "Pullable.useEach" to "it is inlined into the caller's own loop",
    "Iterable.uniquesBy" to "lo's eager helpers are plain loops",
    "Iterable.duplicatesBy" to "lo's eager helpers are plain loops",
)

/** Finds the class of the sink that calls a callback. */
private class Caller {
    var type: Class<*>? = null

    /** Tells whether [element] is the last, at which it looks down the stack. */
    fun sees(element: Int): Boolean {
        if (element != LAST) return false
        type = StackWalker.getInstance(setOf(RETAIN_CLASS_REFERENCE, SHOW_HIDDEN_FRAMES)).walk { frames ->
            frames.filter { it.className.startsWith("dev.funjvm.iter.") && it.methodName == "accept" }
                .findFirst().orElseThrow().declaringClass
        }
        return true
    }
}
