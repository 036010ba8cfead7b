package dev.funjvm.iter.internal.parallel;

import static dev.funjvm.iter.internal.parallel.Collected.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.lang.StackWalker.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParallelTerminalTest {
    private static final Executor THREADS = Threads.executor();
    private static final Executor FORBIDDEN = task -> {
        throw new AssertionError("the executor was used");
    };

    private static List<Integer> numbers(int size) {
        return IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private static Map<String, Seq<Integer>> sourcesOf(List<Integer> list) {
        return Map.of(
                "list", Seq.from(list),
                "view", Seq.from(Collections.unmodifiableList(list)),
                "array", Seq.of(list.toArray(Integer[]::new)),
                "deque", Seq.from(new ArrayDeque<>(list)),
                "range", IntSeq.range(0, list.size()).boxed(),
                "ints", IntSeq.of(list.stream().mapToInt(n -> n).toArray()).boxed(),
                "doubles", DoubleSeq.range(0, list.size()).mapToObj(n -> (int) n),
                "counter", IntSeq.counter(0).take(list.size()).boxed(),
                "generator", Seq.produce(out -> Seq.from(list).forEachWhile(out::emit)));
    }

    @ParameterizedTest
    @EnumSource
    void everySourceGivesTheSequentialAnswer(CopyPolicy policy) {
        policy.during(() -> {
            for (int size : new int[] {0, 1, 2, 33, 1023, 1024, 5001}) {
                sourcesOf(numbers(size)).forEach((name, source) -> {
                    Seq<Integer> steps = source.filter(n -> n % 3 != 1).flatMap(n -> Arrays.asList(n, null));
                    for (int workers : new int[] {1, 2, 5}) {
                        assertThat(inParallel(steps, workers))
                                .as("%d of %s on %d", size, name, workers)
                                .isEqualTo(steps.toList());
                    }
                });
            }
        });
    }

    @Test
    void stepsWithStateSeeTheWholeSequence() {
        Seq<Long> steps = Seq.from(numbers(5000))
                .map(n -> n / 2)
                .distinct()
                .mapIndexed((i, n) -> i + n)
                .drop(7)
                .map(n -> -n);
        assertThat(inParallel(steps, 3)).isEqualTo(steps.toList());
    }

    @Test
    void rangesSplitRightAtTheEdgesOfTheirType() {
        List<LongSeq> ranges = List.of(
                LongSeq.rangeClosed(Long.MAX_VALUE - 3000, Long.MAX_VALUE),
                LongSeq.rangeClosed(Long.MIN_VALUE, Long.MAX_VALUE, 1L << 52),
                LongSeq.range(Long.MAX_VALUE, Long.MIN_VALUE, -(3L << 50)));
        assertThat(ranges)
                .allSatisfy(range -> assertThat(inParallel(range.boxed(), 3)).isEqualTo(range.toList()));
    }

    @Test
    void primitivePartsAreOfTheirOwnType() {
        assertThat(IntSeq.range(0, 5000).flatMap(n -> IntSeq.of(n, 1)).parallel(IntSeq::sum, Long::sum))
                .isEqualTo(12_502_500L);
        assertThat(Seq.from(numbers(5000)).mapToLong(n -> n).parallel(3, THREADS, LongSeq::sum, Long::sum))
                .isEqualTo(12_497_500L);
        assertThat(DoubleSeq.iterate(0.5, n -> n).take(5000).parallel(3, THREADS, DoubleSeq::sum, Double::sum))
                .isEqualTo(2500.0);
    }

    @Test
    void aPartIsAWholeSequenceEvenAfterTheRun() {
        sourcesOf(numbers(20_000)).forEach((name, source) -> {
            Seq<Integer> rejoined = source.parallel(2, THREADS, part -> part.zip(part, Math::max), Seq::concat);
            assertThat(rejoined.toList()).as(name).isEqualTo(numbers(20_000));
        });
    }

    @Test
    void resultsMayBeNull() {
        assertThat(Seq.from(numbers(2000)).<String>parallel(part -> null, (a, b) -> a))
                .isNull();
    }

    @Test
    void aSingleWorkerOrElementNeedsNoExecutor() {
        assertThat(Seq.from(numbers(5000)).parallel(1, FORBIDDEN, Seq::count, Long::sum))
                .isEqualTo(5000);
        sourcesOf(numbers(1))
                .values()
                .forEach(source -> assertThat(source.parallel(8, FORBIDDEN, Seq::count, Long::sum))
                        .isEqualTo(1));
    }

    @Test
    void aSmallInputStaysOnTheCallersThread() {
        AtomicInteger tasks = new AtomicInteger();
        Executor counting = task -> {
            tasks.incrementAndGet();
            task.run();
        };
        // A run that the machine holds up has proved slow, so one run in twenty is enough.
        sourcesOf(numbers(100))
                .forEach((name, source) -> assertThat(IntSeq.range(0, 20).any(attempt -> {
                            tasks.set(0);
                            return source.parallel(4, counting, Seq::count, Long::sum) == 100 && tasks.get() == 0;
                        }))
                        .as(name)
                        .isTrue());
    }

    @Test
    void aSmallInputThatProvesSlowIsShared() {
        AtomicInteger tasks = new AtomicInteger();
        Executor counting = task -> {
            tasks.incrementAndGet();
            THREADS.execute(task);
        };
        Seq<Integer> slow = Seq.from(numbers(4)).peek(Unchecked.consumer(n -> Thread.sleep(25)));
        assertThat(slow.parallel(2, counting, Seq::count, Long::sum)).isEqualTo(4);
        assertThat(tasks).hasPositiveValue();
    }

    @Test
    void theOthersTakeOverTheWorkBehindASlowElement() {
        Thread caller = Thread.currentThread();
        sourcesOf(numbers(3200)).forEach((name, source) -> {
            CountDownLatch helperIsStuck = new CountDownLatch(1);
            CountDownLatch mostOfTheRest = new CountDownLatch(3000);
            Seq<Integer> uneven = source.peek(Unchecked.consumer(n -> {
                if (!Thread.currentThread().equals(caller)) {
                    helperIsStuck.countDown();
                    mostOfTheRest.await();
                } else if (n > 2 * PartQueue.LARGE_INPUT) {
                    helperIsStuck.await();
                }
                mostOfTheRest.countDown();
            }));
            assertThat(uneven.parallel(2, THREADS, Seq::count, Long::sum))
                    .as(name)
                    .isEqualTo(3200);
        });
    }

    @Test
    void asManyRunAtOnceAsTheGivenWorkersAndNoMore() {
        CountDownLatch allThree = new CountDownLatch(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        AtomicInteger tasks = new AtomicInteger();
        Executor counting = task -> {
            tasks.incrementAndGet();
            new Thread(task).start();
        };
        Function<Seq<Integer>, Boolean> meetTheOthers = Unchecked.function(part -> {
            threads.add(Thread.currentThread());
            allThree.countDown();
            return allThree.await(30, TimeUnit.SECONDS);
        });

        assertThat(Seq.from(numbers(5000)).parallel(3, counting, meetTheOthers, Boolean::logicalAnd))
                .isTrue();
        assertThat(threads).hasSize(3).contains(Thread.currentThread());
        assertThat(tasks).hasValue(2);
    }

    @Test
    void aSourceIsReadOnTheCallersThreadAndOnlyAFewBatchesAhead() {
        Thread caller = Thread.currentThread();
        AtomicLong held = new AtomicLong();
        Seq<Integer> source = Seq.produce(out -> {
            for (int n = 0; n < 200_000 && out.emit(n); n++) {
                assertThat(Thread.currentThread() == caller && held.incrementAndGet() <= 6 * Batches.LONGEST)
                        .isTrue();
            }
        });
        assertThat(source.peek(n -> held.decrementAndGet()).parallel(2, THREADS, Seq::count, Long::sum))
                .isEqualTo(200_000);
    }

    @Test
    void everyPartOfALargeSourceRunsOnCopiedClasses() {
        StackWalker frames = StackWalker.getInstance(Set.of(Option.SHOW_HIDDEN_FRAMES, Option.RETAIN_CLASS_REFERENCE));
        Seq<Boolean> copied = IntSeq.range(0, 1 << 20)
                .filter(n -> n % 10_000 == 0)
                .mapToObj(n -> frames.walk(stack -> stack.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(Sink.class::isAssignableFrom)
                        .allMatch(Class::isHidden)));
        assertThat(inParallel(copied, 2)).hasSize(105).containsOnly(true);
    }

    @Test
    void aListThatChangesItsSizeFailsTheRun() {
        List<Integer> list = numbers(100);
        assertThatThrownBy(() -> inParallel(Seq.from(list).peek(list::add), 1))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void aCopyOnWriteListIsReadAsASnapshotThroughAnyView() {
        List<UnaryOperator<List<Integer>>> views = List.of(
                list -> list,
                Collections::unmodifiableList,
                Collections::synchronizedList,
                list -> Collections.unmodifiableList(Collections.checkedList(list, Integer.class)),
                list -> Lists.transform(list, n -> n));
        for (UnaryOperator<List<Integer>> view : views) {
            List<Integer> list = new CopyOnWriteArrayList<>(numbers(100));

            assertThat(inParallel(Seq.from(view.apply(list)).peek(list::add), 1))
                    .isEqualTo(numbers(100));
        }
    }

    @Test
    void theNumberOfWorkersIsCheckedAndSizesNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IntSeq.of().parallel(0, THREADS, IntSeq::count, Long::sum))
                .withMessage("workers must be at least 1, but is 0");
        assertThat(IntSeq.range(0, 2000).parallel(Integer.MAX_VALUE, Runnable::run, IntSeq::count, Long::sum))
                .isEqualTo(2000);
    }
}
