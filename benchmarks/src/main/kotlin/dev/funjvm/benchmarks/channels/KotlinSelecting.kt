package dev.funjvm.benchmarks.channels

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.selects.select

/** Selects [each] elements from each of [count] channels, and returns their sum. */
fun selectAmong(capacity: Int, count: Int, each: Int): Long = runBlocking(Dispatchers.Default) {
    val channels = List(count) { Channel<Int>(capacity) }
    channels.forEach { channel -> launch { repeat(each) { channel.send(it) } } }
    // This select favors the first ready case, which is cheaper than the fair selectUnbiased.
    (1..count * each).sumOf { select<Long> { for (channel in channels) channel.onReceive { it.toLong() } } }
}
