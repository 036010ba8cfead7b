package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Result
import dev.funjvm.mo.Unchecked
import dev.funjvm.mo.UncheckedException
import dev.funjvm.mo.effect.IO
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import dev.funjvm.mo.effect.TaskScope
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.io.EOFException
import java.io.File
import java.io.IOException
import java.io.UncheckedIOException
import java.nio.file.Path
import java.time.Duration
import java.util.concurrent.CompletionException
import java.util.concurrent.CountDownLatch
import java.util.concurrent.ExecutionException
import java.util.concurrent.TimeoutException

/** Whatever takes an exception's class, in any module, sees through our wrappers and through nothing else. */
class ExceptionMatchingTest :
    FunSpec({
        val missingFile = failureOf { Seq.lines(Path.of("no such file")).count() }
        val timedOut = failureOf { TaskScope.options().timeout(Duration.ofMillis(1)).run { CountDownLatch(1).await() } }
        val plain = EOFException()

        test("every function that takes an exception's class is enrolled") {
            matchers<IOException>().keys shouldContainExactlyInAnyOrder javaMatchers() + kotlinMatchers()
        }

        test("a class matches the exception itself, and inside any number of wrappers") {
            matchers<IOException>().shouldFind(plain, inside = plain)
            matchers<IOException>().shouldFind(missingFile.cause, inside = missingFile)
            matchers<IOException>().shouldFind(plain, inside = CompletionException(Unchecked.wrap(plain)))
            matchers<TimeoutException>().shouldFind(timedOut.cause, inside = timedOut)
        }

        test("a sequence recovers from a checked exception that Kotlin throws undeclared") {
            seq<Exception> { throw plain }.recoverFrom { x: IOException -> listOf(x) }.single() shouldBeSameInstanceAs
                plain
        }

        test("the class of a wrapper matches the wrapper") {
            matchers<UncheckedIOException>().shouldFind(missingFile, inside = missingFile)
            matchers<UncheckedException>().shouldFind(timedOut, inside = timedOut)
            matchers<Exception>().shouldFind(timedOut, inside = timedOut)
        }

        test("another class does not match, nor does the cause of an exception that means something") {
            matchers<IOException>().shouldFind(null, inside = timedOut)
            matchers<IOException>().shouldFind(null, inside = IllegalStateException(plain))
            matchers<IOException>().shouldFind(null, inside = ExecutionException("1 of 2 failed", plain))
        }
    })

/** Returns what a function hands to its callback for a failure, or null if it lets the failure by. */
private typealias Matcher = (Exception) -> Exception?

private inline fun <reified X : Exception> matchers(): Map<String, Matcher> {
    val type = X::class.java
    return mapOf(
        "Unchecked.match" to { e -> Unchecked.match(e, type).orNull() },
        "Result.recover" to { e -> Result.err<X>(e).recover(type) { it }.orNull() },
        "Result.recoverFrom" to { e -> Result.err<X>(e).recoverFrom { x: X -> x }.orNull() },
        "IO.recover" to { e -> IO.err<X>(e).recover(type) { it }.runCatching().orNull() },
        "IO.recoverFrom" to { e -> IO.err<X>(e).recoverFrom { x: X -> x }.runCatching().orNull() },
        "Task.recover" to { e -> Task.err<X>(e).recover(type) { it }.start().joinCatching().orNull() },
        "Task.recoverFrom" to { e -> Task.err<X>(e).recoverFrom { x: X -> x }.start().joinCatching().orNull() },
        "Promise.recover" to { e -> Promise.err<X>(e).recover(type) { it }.joinCatching().orNull() },
        "Promise.recoverFrom" to { e -> Promise.err<X>(e).recoverFrom { x: X -> x }.joinCatching().orNull() },
        "Seq.recover" to { e -> Seq.failing<X>(e).recover(type) { listOf(it) }.recovered() },
        "Seq.recoverFrom" to { e -> Seq.failing<X>(e).recoverFrom { x: X -> listOf(x) }.recovered() },
        "Retry.retryOn" to { e -> Retry.forever().retryOn(type).retried(e, type) },
        "Retry.retryIf" to { e -> Retry.forever().retryIf<X>().retried(e, type) },
    )
}

private fun Seq<out Exception>.recovered(): Exception? = Result.of { toList().single() }.orNull()

/** A policy only says yes or no, so the exception that it matched is looked up. */
private fun Retry.retried(failure: Exception, type: Class<out Exception>): Exception? =
    if (start().nextDelay(failure).isNone) null else Unchecked.match(failure, type).orElseThrow()

private fun Map<String, Matcher>.shouldFind(expected: Throwable?, inside: Exception) =
    forEach { (name, matcher) -> withClue(name) { matcher(inside) shouldBeSameInstanceAs expected } }

private fun failureOf(work: () -> Unit): Exception = Result.of(work).error().orElseThrow()

private fun javaMatchers(): List<String> {
    val takesClass =
        Regex("""<(\w+) extends (?:Exception|Throwable)>.*Class<\1>|Class<\? extends (?:Exception|Throwable)>""")
    return javaApi().mapNotNull { (owner, line) ->
        "$owner.${line.substringBefore('(').substringAfterLast(' ')}".takeIf { takesClass in line }
    }
}

private fun kotlinMatchers(): List<String> {
    val takesClass = Regex("""public .*reified \w+ : (?:Exception|Throwable).*?> (?:(\w+)(?:<.*>)?\.)?(\w+)\(""")
    return File("src/main/kotlin").walk().filter { it.isFile }.flatMap { takesClass.findAll(it.readText()) }
        .map { "${it.groupValues[1]}.${it.groupValues[2]}" }.toList()
}
