package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.asFlow
import dev.funjvm.kotlin.asSeq
import dev.funjvm.kotlin.consumeAsFlow
import dev.funjvm.kotlin.mapCatching
import dev.funjvm.kotlin.receiveAsFlow
import dev.funjvm.kotlin.sendAll
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.Channels
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.take
import kotlinx.coroutines.flow.toList

suspend fun seqAsFlow() {
    Seq.iterate(1) { it * 2 }.asFlow().take(4).toList() shouldPrint "[1, 2, 4, 8]"
}

fun flowAsSeq() {
    flowOf(1, 2, 3).asSeq().chunk(2).toList() shouldPrint "[[1, 2], [3]]"
}

suspend fun flowMapCatching() {
    flowOf("1", "x").mapCatching { it.toInt() }.toList().map { it.isOk } shouldPrint "[true, false]"
}

suspend fun channelConsumeAsFlow() {
    val naturals = Channels.from(4, Seq.iterate(1) { it + 1 })
    naturals.consumeAsFlow().take(3).toList() shouldPrint "[1, 2, 3]"
    naturals.isClosed shouldPrint "true"
}

suspend fun channelReceiveAsFlow() {
    val jobs = Channels.from(4, 1..3).receiveAsFlow()
    jobs.take(2).toList() shouldPrint "[1, 2]"
    jobs.toList() shouldPrint "[3]"
}

suspend fun channelSendAll() {
    val letters = Channel.bounded<String>(2)
    letters.use { it.sendAll(flowOf("a", "b")) }
    letters.toSeq().toList() shouldPrint "[a, b]"
}
