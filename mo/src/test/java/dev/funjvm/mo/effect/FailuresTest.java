package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailuresTest {
    @RegisterExtension
    final Reports reports = new Reports();

    @Test
    void tellsAnInterruptFromATimeoutAndFromAnotherThreadsInterrupt() {
        assertThat(List.of(
                        new InterruptedException(),
                        new ClosedByInterruptException(),
                        new InterruptedIOException("interrupted"),
                        new IllegalStateException(new IOException(new InterruptedException()))))
                .allMatch(Failures::isInterrupt);
        assertThat(List.of(
                        new SocketTimeoutException(),
                        new InterruptedIOException("timeout"),
                        new CompletionException(new InterruptedException())))
                .noneMatch(Failures::isInterrupt);
    }

    @Test
    void aLoopOfCausesEnds() {
        Exception first = new IOException();
        first.initCause(new IOException(first));
        assertThat(Failures.isInterrupt(first)).isFalse();
    }

    @Test
    void anInterruptedPipeIsNotRecoveredFrom() throws IOException {
        try (PipedInputStream pipe = new PipedInputStream(new PipedOutputStream())) {
            Result<Integer> read = IO.of(() -> {
                        Thread.currentThread().interrupt();
                        return pipe.read();
                    })
                    .recover(failure -> 0)
                    .runCatching();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(read.error().orElseThrow()).isInstanceOf(InterruptedIOException.class);
        }
    }

    @Test
    void aCancellationWaitsForACleanUpThatHasBegun() throws Exception {
        CountDownLatch cleaning = new CountDownLatch(1);
        CountDownLatch cancelled = new CountDownLatch(1);
        CompletableFuture<List<Boolean>> cleanedAndThenInterrupted = new CompletableFuture<>();
        Promise<?> promise = Promise.of(() -> {
            Result<?> cleaned = Failures.cleanUp(() -> {
                cleaning.countDown();
                cancelled.await();
            });
            return cleanedAndThenInterrupted.complete(List.of(cleaned.isOk(), Thread.interrupted()));
        });
        cleaning.await();
        promise.cancel();
        cancelled.countDown();
        assertThat(cleanedAndThenInterrupted.get()).containsExactly(true, true);
    }

    static Stream<Named<BiConsumer<Task<Integer>, Blocker>>> waysToStop() {
        return Stream.of(
                named("cancel", (task, blocker) -> cancelOnceStarted(task, blocker)),
                named("timeout", (task, blocker) -> cancelOnceStarted(task.timeout(Duration.ofDays(1)), blocker)),
                named(
                        "race",
                        (task, blocker) ->
                                Task.race(List.of(task, after(blocker))).start().join()),
                named(
                        "firstOk",
                        (task, blocker) -> Task.firstOk(List.of(task, after(blocker)))
                                .start()
                                .join()),
                named(
                        "all",
                        (task, blocker) -> Task.all(List.of(task, after(blocker).map(n -> Integer.parseInt("x"))))
                                .start()
                                .joinCatching()));
    }

    @ParameterizedTest
    @MethodSource("waysToStop")
    void theFailedCleanUpOfAStoppedTaskIsReported(BiConsumer<Task<Integer>, Blocker> stop) throws Exception {
        for (Throwable failure : List.of(new IOException("close"), new LinkageError("close"))) {
            Blocker blocker = new Blocker();
            stop.accept(
                    Task.of(blocker).andFinally(() -> {
                        if (failure instanceof Error error) {
                            throw error;
                        }
                        throw (Exception) failure;
                    }),
                    blocker);
            while (!reports.failures.take().equals(failure)) {
                // A nested task may report the earlier failure once more.
            }
            blocker.assertInterrupted();
        }
    }

    @Test
    void aRaceReportsALoserThatHadFailed() throws Exception {
        IOException failure = new IOException("lost");
        Blocker blocker = new Blocker();
        Task<Integer> loser = Task.of(() -> {
            var unused = Result.of(blocker);
            Thread.interrupted();
            throw failure;
        });
        assertThat(Task.race(List.of(loser, after(blocker))).start().join()).isEqualTo(1);
        assertThat(reports.failures.take()).isSameAs(failure);
    }

    private static Task<Integer> after(Blocker blocker) {
        return Task.of(() -> {
            blocker.awaitStart();
            return 1;
        });
    }

    private static void cancelOnceStarted(Task<?> task, Blocker blocker) {
        Promise<?> promise = task.start();
        Result.run(blocker::awaitStart).orElseThrow();
        promise.cancel();
    }
}
