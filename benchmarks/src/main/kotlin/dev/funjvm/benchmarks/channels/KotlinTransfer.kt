package dev.funjvm.benchmarks.channels

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking

/** Passes [each] elements from each of [pairs] coroutines to as many others, and returns their sum. */
fun transfer(capacity: Int, pairs: Int, each: Int): Long = runBlocking(Dispatchers.Default) {
    val channel = Channel<Int>(capacity)
    repeat(pairs) { launch { repeat(each) { channel.send(it) } } }
    List(pairs) { async { (1..each).sumOf { channel.receive().toLong() } } }.awaitAll().sum()
}
