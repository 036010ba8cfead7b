package dev.funjvm.kotlin

import dev.funjvm.mo.effect.Threads
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executor
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors
import java.util.concurrent.ForkJoinPool
import java.util.concurrent.RejectedExecutionException
import java.util.concurrent.SynchronousQueue
import java.util.concurrent.ThreadPoolExecutor
import java.util.concurrent.TimeUnit

/** The executors on which a call must finish, or fail with the cause. */
enum class ExecutorKind(val refuses: Boolean = false, private val create: () -> Executor) {
    DEFAULT(create = Threads::executor),
    DIRECT(create = { Executor(Runnable::run) }),
    SINGLE_THREADED(create = Executors::newSingleThreadExecutor),
    FORK_JOIN(create = { ForkJoinPool(1) }),
    CALLER_RUNS(create = { saturated().apply { rejectedExecutionHandler = ThreadPoolExecutor.CallerRunsPolicy() } }),
    SATURATED(refuses = true, create = ::saturated),
    REJECTING(refuses = true, create = { Executor { throw RejectedExecutionException() } }),
    SHUT_DOWN(refuses = true, create = { Executors.newSingleThreadExecutor().apply { shutdown() } }),
    ;

    suspend fun use(block: suspend (Executor) -> Unit) {
        val executor = create()
        try {
            block(executor)
        } finally {
            (executor as? ExecutorService)?.shutdownNow()
        }
    }
}

private fun saturated() = ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, SynchronousQueue()).apply {
    submit { CountDownLatch(1).await() }
}
