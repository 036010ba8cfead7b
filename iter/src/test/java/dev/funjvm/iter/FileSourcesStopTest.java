package dev.funjvm.iter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.effect.TaskScope;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A source that reads files answers a cancellation, though nothing in its pipeline ever waits. */
class FileSourcesStopTest {
    private static final String TEXT = ("x".repeat(99) + "\n").repeat(5000);
    private static final int LINES_IN_A_BUFFER = 200;

    @Test
    void aCancelledScopeStopsEachWithinABuffer(@TempDir Path folder) throws IOException {
        Path plain = Files.writeString(folder.resolve("plain"), TEXT);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed")))) {
            out.write(TEXT.getBytes(UTF_8));
        }
        Map<String, Seq<?>> sources = Map.of(
                "file", Seq.lines(plain),
                "gzip", Seq.lines(folder.resolve("packed")),
                "reader", Seq.lines(Files.newBufferedReader(plain)),
                "recovering", Seq.lines(plain).recover(IOException.class, e -> Seq.repeat("x", 5000)));

        sources.forEach((name, source) ->
                assertThat(drawsWhenCancelled(source)).as(name).isLessThan(LINES_IN_A_BUFFER));
        assertThat(drawsWhenCancelled(Walk.directory(folder))).isOne();
        assertThat(drawsWhenCancelled(Walk.directoryCatching(folder))).isOne();
    }

    /** The scope fails while its fork has the first element. */
    private static int drawsWhenCancelled(Seq<?> source) {
        RuntimeException failure = new IllegalStateException("the scope failed");
        CountDownLatch reading = new CountDownLatch(1);
        AtomicInteger draws = new AtomicInteger();
        Seq<?> work = source.peek(element -> {
            draws.incrementAndGet();
            reading.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        });

        assertThatThrownBy(() -> TaskScope.run(scope -> {
                    scope.fork(work::count);
                    reading.await();
                    throw failure;
                }))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        return draws.get();
    }
}
