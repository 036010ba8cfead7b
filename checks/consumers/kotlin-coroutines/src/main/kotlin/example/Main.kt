package example

import dev.funjvm.kotlin.asFlow
import dev.funjvm.kotlin.asSeq
import dev.funjvm.kotlin.seqOf
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking

fun main() {
    println(runBlocking { seqOf(1, 2, 3).asFlow().toList() })
    println(flowOf("a", "b", "c").asSeq().chunk(2).toList())
}
