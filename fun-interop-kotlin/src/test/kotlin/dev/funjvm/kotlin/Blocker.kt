package dev.funjvm.kotlin

import kotlinx.coroutines.CompletableDeferred
import java.util.concurrent.CountDownLatch

/** Work that blocks until it is interrupted. */
class Blocker {
    val started = CompletableDeferred<Unit>()
    val interrupted = CompletableDeferred<Unit>()

    fun block() {
        started.complete(Unit)
        try {
            CountDownLatch(1).await()
        } finally {
            interrupted.complete(Unit)
        }
    }
}
