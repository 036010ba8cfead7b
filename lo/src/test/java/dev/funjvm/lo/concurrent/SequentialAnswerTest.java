package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way to share out elements keeps their source open, and lets a block's exit through. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("CheckReturnValue")
class SequentialAnswerTest {
    /** Each works on two threads, if there are enough elements. */
    enum Way {
        PARALLEL,
        MAP_CONCURRENT,
        UNORDERED,
        MAP,
        FOR_EACH,
        GROUP_BY,
        PARTITION;

        <T> void run(Iterable<T> elements, Consumer<T> work) {
            Seq<T> seq = Seq.from(elements);
            switch (this) {
                case PARALLEL -> seq.peek(work).parallel(2, Threads.executor(), Seq::count, Long::sum);
                case MAP_CONCURRENT ->
                    seq.mapConcurrent(2, each -> done(work, each)).count();
                case UNORDERED ->
                    seq.mapConcurrentUnordered(2, each -> done(work, each)).count();
                case MAP -> Parallel.map(elements, 2, each -> done(work, each));
                case FOR_EACH -> Parallel.forEach(elements, 2, work::accept);
                case GROUP_BY -> Parallel.groupBy(elements, 2, each -> done(work, each));
                case PARTITION -> Parallel.partition(elements, 2, each -> done(work, each));
            }
        }

        private static <T> boolean done(Consumer<T> work, T element) {
            work.accept(element);
            return true;
        }
    }

    private static final List<Integer> MANY = IntSeq.range(0, 2000).boxed().toList();

    @ParameterizedTest
    @EnumSource
    void anArchiveStaysOpenForTheWorkers(Way way, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("entries.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 1; i <= 33; i++) {
                out.putNextEntry(new ZipEntry("entry" + i));
                out.write(i);
            }
        }
        AtomicInteger sum = new AtomicInteger();
        Seq<Runnable> reads = Seq.using(
                () -> new ZipFile(file.toFile()),
                zip -> Seq.fromStream(zip.stream().filter(entry -> !entry.isDirectory()))
                        .map(entry -> Unchecked.runnable(() -> {
                            Thread.sleep(1);
                            sum.addAndGet(zip.getInputStream(entry).read());
                        })));

        way.run(reads, Runnable::run);

        assertThat(sum).hasValue(33 * 34 / 2);
    }

    @ParameterizedTest
    @EnumSource
    void twoWorkersMayLeaveABlockAtOnce(Way way) {
        Exception failure = new IOException("failed");

        assertThat(Either.<String, Object>block(scope -> together(way, () -> scope.bind(Either.left("left")))))
                .isEqualTo(Either.left("left"));
        assertThat(Option.block(scope -> together(way, () -> scope.bind(Option.none()))))
                .isEqualTo(Option.none());
        assertThat(Result.block(scope -> together(way, () -> scope.bind(Result.err(failure)))))
                .isEqualTo(Result.err(failure));
        assertThat(failure).hasNoSuppressedExceptions();
        assertThat(Thread.interrupted()).isFalse();
    }

    private static String together(Way way, Runnable exit) {
        Phaser both = new Phaser(2);
        way.run(MANY, n -> {
            both.arriveAndAwaitAdvance();
            exit.run();
        });
        return "not left";
    }

    @Test
    void aWorkerMayLeaveABlockAfterTheCallerHasDoneAllItCan() {
        Thread caller = Thread.currentThread();
        CountDownLatch helping = new CountDownLatch(1);
        AtomicInteger left = new AtomicInteger(MANY.size());

        Either<String, Integer> outcome = Either.block(scope -> Seq.from(MANY)
                .parallel(
                        2,
                        Threads.executor(),
                        Unchecked.function((Seq<Integer> part) -> {
                            left.addAndGet((int) -part.count());
                            if (Thread.currentThread().equals(caller)) {
                                helping.await();
                                return 0;
                            }
                            helping.countDown();
                            while (left.get() > 0 || caller.getState() == Thread.State.RUNNABLE) {
                                Thread.sleep(1);
                            }
                            return scope.bind(Either.<String, Integer>left("late"));
                        }),
                        Integer::sum));

        assertThat(outcome).isEqualTo(Either.left("late"));
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aPrefetchPassesAnExitOnAfterTheElementsBeforeIt() {
        AtomicInteger seen = new AtomicInteger();

        Option<Long> outcome = Option.block(scope -> Seq.from(MANY)
                .map(n -> scope.bind(Option.some(n).filter(small -> small < 5)))
                .prefetch(8)
                .peek(n -> seen.incrementAndGet())
                .count());

        assertThat(outcome).isEqualTo(Option.none());
        assertThat(seen).hasValue(5);
    }
}
