package dev.funjvm.checks.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.concurrent.Channels;
import dev.funjvm.lo.concurrent.Parallel;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import dev.funjvm.mo.effect.TaskScope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that nest every way to start work over two small pools. Each ends within every bound, and loses nothing. */
class RandomProgramsTest {
    private static final int DEPTH = 3;

    /** Returns the sum of its leaves. It runs in a place of each of the bounds that {@code gauges} watch. */
    private interface Program {
        int run(List<Gauge> gauges);
    }

    /** Runs {@code parts} on {@code pool}, and adds them up. */
    private interface Form {
        int sum(List<Supplier<Integer>> parts, Executor pool);
    }

    private static final List<Form> FORMS = List.of(
            (parts, pool) -> sum(Seq.from(started(parts, pool)).map(Promise::join)),
            (parts, pool) -> sum(Seq.from(started(parts, pool)).reversed().map(part -> part.join(Duration.ofDays(1)))),
            (parts, pool) -> sum(Promise.all(started(parts, pool)).join()),
            (parts, pool) -> Promise.of(() -> sum(Parallel.map(parts, 2, pool, Supplier::get)))
                    .join(),
            (parts, pool) -> sum(Task.all(pool, Seq.from(parts).map(part -> Task.of(part::get)))
                    .start()
                    .join()),
            (parts, pool) -> sum(Parallel.map(parts, 3, pool, Supplier::get)),
            (parts, pool) -> sum(Seq.from(parts).mapConcurrent(2, pool, Supplier::get)),
            (parts, pool) -> sum(Seq.from(parts).map(Supplier::get).prefetch(1, pool)),
            (parts, pool) -> sum(Seq.from(parts).prefetch(1, pool).mapConcurrentUnordered(2, pool, Supplier::get)),
            (parts, pool) -> sum(
                    generated(zeros(parts), pool).zip(generated(parts, pool)).map(Integer::sum)),
            (parts, pool) -> sum(
                    Channels.from(0, pool, Seq.from(parts).map(Supplier::get)).toSeq()),
            (parts, pool) -> sum(Channels.fanIn(
                            1,
                            pool,
                            Seq.from(parts)
                                    .map(part -> Channels.<Integer>produce(0, pool, out -> out.emit(part.get())))
                                    .toList())
                    .toSeq()));

    private final AtomicInteger leavesRun = new AtomicInteger();
    private final Queue<Runnable> limitChecks = new ConcurrentLinkedQueue<>();
    private int leaves;
    private int chosenLeaf;
    private Runnable atChosenLeaf = () -> {};

    static IntStream seeds() {
        return IntStream.range(Integer.getInteger("first.seed", 0), Integer.getInteger("seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endsWithinEveryBoundAndLosesNothing(int seed) {
        withProgram(seed, program -> {
            assertThat(ended(Promise.of(() -> program.run(List.of()))).join())
                    .isEqualTo(IntSeq.range(0, leaves).sum());
            assertThat(leavesRun).hasValue(leaves);
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFailureOfAnyLeafEndsItWithinEveryBound(int seed) {
        RuntimeException failure = new IllegalStateException("a leaf's own failure");
        atChosenLeaf = () -> {
            throw failure;
        };
        withProgram(
                seed,
                program -> assertThatThrownBy(ended(Promise.of(() -> program.run(List.of())))::join)
                        .isSameAs(failure));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCancellationAtAnyLeafEndsItWithinEveryBound(int seed) {
        CompletableFuture<Promise<Integer>> whole = new CompletableFuture<>();
        atChosenLeaf = () -> whole.join().cancel();
        withProgram(seed, program -> {
            ended(Promise.of(() -> TaskScope.run(scope -> whole.complete(scope.fork(() -> program.run(List.of()))))))
                    .join();
            assertThat(whole.join().isCancelled()).isTrue();
        });
    }

    /** Closing the pools checks their bounds, and that they come free. */
    private void withProgram(int seed, Consumer<Program> check) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        try (SmallPool one = new SmallPool(1, random.nextBoolean());
                SmallPool other = new SmallPool(1 + random.nextInt(3), random.nextBoolean())) {
            Program program = program(random, List.of(one, other), DEPTH);
            chosenLeaf = random.nextInt(leaves);
            check.accept(program);
        }
        limitChecks.forEach(Runnable::run);
    }

    private static <T> Promise<T> ended(Promise<T> run) {
        Eventually.holds("the program ends", run::isSettled);
        return run;
    }

    private Program program(Random random, List<SmallPool> pools, int depth) {
        if (depth == 0 || (depth < DEPTH && random.nextInt(5) == 0)) {
            return leaf(leaves++);
        }
        SmallPool pool = pools.get(random.nextInt(pools.size()));
        List<Program> parts = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            parts.add(program(random, pools, depth - 1));
        }
        Program nested = random.nextInt(5) == 0
                ? inScope(parts, pool, 1 + random.nextInt(2))
                : inForm(parts, pool, FORMS.get(random.nextInt(FORMS.size())));
        Program before = leaf(leaves++);
        Program after = leaf(leaves++);
        return gauges -> before.run(gauges) + nested.run(gauges) + after.run(gauges);
    }

    private Program leaf(int value) {
        return gauges -> {
            leavesRun.incrementAndGet();
            if (value == chosenLeaf) {
                atChosenLeaf.run();
            }
            return watched(gauges, value);
        };
    }

    private static Program inForm(List<Program> parts, SmallPool pool, Form form) {
        return gauges -> form.sum(
                Seq.from(parts)
                        .<Supplier<Integer>>map(part -> () -> part.run(List.of(pool.gauge)))
                        .toList(),
                pool.executor);
    }

    /** The body joins the forks last first, so it waits for those that have no place yet. */
    private Program inScope(List<Program> parts, SmallPool pool, int limit) {
        Gauge forks = new Gauge();
        limitChecks.add(
                () -> assertThat(forks.peak()).as("the most forks at once").isLessThanOrEqualTo(limit));
        return gauges -> TaskScope.options()
                .executor(pool.executor)
                .limit(limit)
                .run(scope -> sum(Seq.from(parts)
                        .map(part -> scope.fork(() -> part.run(List.of(pool.gauge, forks))))
                        .reversed()
                        .map(Promise::join)));
    }

    private static int watched(List<Gauge> gauges, int value) {
        return gauges.isEmpty()
                ? SmallPool.linger(value)
                : gauges.get(0).during(() -> watched(gauges.subList(1, gauges.size()), value));
    }

    private static List<Promise<Integer>> started(List<Supplier<Integer>> parts, Executor pool) {
        return Seq.from(parts).map(part -> Promise.of(pool, part::get)).toList();
    }

    private static Seq<Integer> generated(List<Supplier<Integer>> parts, Executor pool) {
        return Seq.produce(pool, out -> Seq.from(parts).forEachWhile(part -> out.emit(part.get())));
    }

    private static List<Supplier<Integer>> zeros(List<Supplier<Integer>> parts) {
        return Seq.from(parts).<Supplier<Integer>>map(part -> () -> 0).toList();
    }

    private static int sum(Iterable<Integer> values) {
        return Seq.from(values).fold(0, Integer::sum);
    }
}
