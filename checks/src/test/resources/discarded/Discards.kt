import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.*
import dev.funjvm.lo.Lists
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import kotlin.time.Duration

fun javaMembers(seq: Seq<String>, list: MutableList<String>, option: Option<String>, retry: Retry) {
    seq.peek { println(it) } // flagged
    Lists.sorted(list) // flagged
    Task.of { 1 } // flagged
    retry.fixedDelay(java.time.Duration.ZERO) // flagged

    seq.into(list)
    seq.forEachWhile { list.add(it) }
    option.peek { println(it) }
    option.orElseThrow()
    retry.call { 1 }
}

fun extensions(seq: Seq<String>, list: MutableList<String>, retry: Retry, outcome: Result<String>) {
    seq.onEach { println(it) } // flagged
    seq { yield(1) } // flagged
    "aB".snakeCase() // flagged
    retry.fixedDelay(Duration.ZERO) // flagged

    seq.mapTo(list) { it }
    println(
        result {
            outcome.bind()
            1
        },
    )
}

suspend fun suspending(seq: Seq<String>, promise: Promise<String>, channel: Channel<String>, retry: Retry) {
    seq.asFlow() // flagged

    promise.join()
    promise.await()
    channel.receive()
    channel.receiveSuspending()
    withRetry(retry) { 1 }
}
