package dev.funjvm.kotlin

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

class SequencesTest :
    FunSpec({
        val naturals = generateSequence(0) { it + 1 }

        fun streams(name: String, expected: String, operator: Sequence<Int>.() -> Sequence<*>) =
            test("$name touches nothing until it is read, and can read an endless sequence again") {
                Sequence<Int> { error("touched") }.operator()
                val sequence = naturals.operator()
                repeat(2) { sequence.take(2).toList().toString() shouldBe expected }
            }

        streams("interleave", "[0, 0]") { interleave(naturals) }
        streams("intersperse", "[0, 9]") { intersperse(9) }
        streams("mergeSorted", "[0, 0]") { mergeSorted(naturals) }
        streams("cartesianProduct", "[(0, 7), (1, 7)]") { cartesianProduct(sequenceOf(7)) }
        streams("zipLongest", "[(0, 7), (1, 9)]") { zipLongest(sequenceOf(7), 8, 9) }
        streams("runs", "[[0], [1]]") { runs() }
        streams("runsBy", "[[0, 1], [2, 3]]") { runsBy { it / 2 } }
        streams("split", "[[0], [2]]") { split { it % 2 == 1 } }
        streams("distinctAdjacent", "[0, 1]") { distinctAdjacent() }
        streams("takeWhileInclusive", "[0]") { takeWhileInclusive { false } }
        streams("dropLast", "[0, 1]") { dropLast(3) }
        streams("everyNth", "[0, 3]") { everyNth(3) }
        streams("cycle", "[0, 1]") { cycle() }
        streams("memoize", "[0, 1]") { memoize() }
    })
