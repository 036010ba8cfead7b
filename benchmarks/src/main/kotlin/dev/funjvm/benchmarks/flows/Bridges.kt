package dev.funjvm.benchmarks.flows

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.asFlow
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.asFlow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOn
import kotlinx.coroutines.flow.fold
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext

/** Collects [numbers] through a flow that draws them on another thread, and returns their sum. */
fun sumThrough(bridge: String, numbers: Seq<Int>): Long = runBlocking {
    val flow = when (bridge) {
        "funjvm" -> numbers.asFlow()
        "withContext" -> switchingForEach(numbers)
        "flowOn" -> numbers.asIterable().asFlow().flowOn(Dispatchers.IO)
        else -> error("there is no bridge called $bridge")
    }
    flow.fold(0L) { sum, number -> sum + number }
}

private fun switchingForEach(numbers: Seq<Int>): Flow<Int> = flow {
    numbers.pull().use { while (withContext(Dispatchers.IO) { it.hasNext() }) emit(it.next()) }
}
