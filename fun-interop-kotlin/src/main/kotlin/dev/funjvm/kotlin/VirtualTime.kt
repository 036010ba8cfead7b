package dev.funjvm.kotlin

import kotlinx.coroutines.MainCoroutineDispatcher
import kotlin.coroutines.ContinuationInterceptor
import kotlin.time.TimeSource

/**
 * Reads the time of a test dispatcher. Only kotlinx-coroutines-test can tell it, and applications do not ship that, so
 * it is asked by reflection.
 */
internal object VirtualTime {
    private val testDispatcher = testClass("TestDispatcher")

    fun sourceOf(dispatcher: ContinuationInterceptor?): TimeSource {
        val scheduler = when {
            testDispatcher == null -> null

            testDispatcher.isInstance(dispatcher) -> schedulerOf(dispatcher)

            // New test dispatchers share a scheduler exactly when setMain has given Main one.
            dispatcher is MainCoroutineDispatcher -> newScheduler().takeIf { it === newScheduler() }

            else -> null
        }
        return scheduler?.let { it.javaClass.getMethod("getTimeSource").invoke(it) as TimeSource }
            ?: TimeSource.Monotonic
    }

    private fun schedulerOf(dispatcher: Any?): Any? = testDispatcher?.getMethod("getScheduler")?.invoke(dispatcher)

    private fun newScheduler(): Any? = testClass("TestCoroutineDispatchersKt")
        ?.getMethod("StandardTestDispatcher", testClass("TestCoroutineScheduler"), String::class.java)
        ?.let { schedulerOf(it.invoke(null, null, null)) }

    private fun testClass(name: String): Class<*>? = try {
        Class.forName("kotlinx.coroutines.test.$name")
    } catch (_: ClassNotFoundException) {
        null
    }
}
