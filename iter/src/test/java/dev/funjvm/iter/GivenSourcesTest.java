package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Result;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every source that takes over something open. The contract suite holds every operator to passing that on. */
@SuppressWarnings("CheckReturnValue")
class GivenSourcesTest {
    private static final Executor FULL = task -> {
        throw new RejectedExecutionException();
    };

    /** Each takes what to run when it is closed. */
    private static final Map<String, Function<Runnable, Seq<?>>> SOURCES = Map.of(
            "Seq.lines", onClose -> Seq.lines(reader(onClose)),
            "Seq.once", onClose -> Seq.once(new Ones(onClose)),
            "Seq.fromStream", onClose -> Seq.fromStream(Stream.of(1, 2).onClose(onClose)),
            "IntSeq.fromStream",
                    onClose -> IntSeq.fromStream(IntStream.of(1, 2).onClose(onClose))
                            .boxed(),
            "LongSeq.fromStream",
                    onClose -> LongSeq.fromStream(LongStream.of(1, 2).onClose(onClose))
                            .boxed(),
            "DoubleSeq.fromStream",
                    onClose -> DoubleSeq.fromStream(DoubleStream.of(1, 2).onClose(onClose))
                            .boxed(),
            "Cursor.rest",
                    onClose -> {
                        Cursor<Integer> cursor = Seq.of(1, 2).onFinish(onClose).pull();
                        cursor.peek();
                        return cursor.rest();
                    });

    private static final List<Consumer<Seq<Object>>> RUNS = List.of(
            Seq::first,
            seq -> seq.take(0).toList(),
            seq -> seq.prepend("head").first(),
            seq -> seq.pull().close(),
            seq -> seq.toStream().close(),
            seq -> seq.endsWith(List.of()),
            seq -> seq.startsWith(List.of()),
            seq -> seq.withLock(new ReentrantLock()).take(0).count(),
            seq -> seq.take(0).parallel(Seq::count, Long::sum),
            seq -> Seq.empty().zip(seq).count(),
            seq -> Seq.empty().cartesianProduct(seq).count(),
            seq -> Seq.<Object>of(1).ifEmpty(seq).count(),
            seq -> Seq.<Object>of(1, 2).splice(2, seq).first(),
            seq -> Seq.of(1).flatMap(n -> seq.prepend(n)).first(),
            seq -> Seq.defer(() -> seq.prepend("head")).first(),
            seq -> Result.of(seq.prefetch(1, FULL)::count),
            seq -> Result.of(seq.onStart(() -> FULL.execute(null))::count),
            seq -> Result.of(seq.difference(Seq.failing(new Exception()))::count));

    private record Ones(Runnable onClose) implements Iterator<Integer>, AutoCloseable {
        @Override
        public boolean hasNext() {
            return true;
        }

        @Override
        public Integer next() {
            return 1;
        }

        @Override
        public void close() {
            onClose.run();
        }
    }

    private static StringReader reader(Runnable onClose) {
        return new StringReader("a\nb") {
            @Override
            public void close() {
                onClose.run();
            }
        };
    }

    @Test
    void everyFactoryThatTakesSomethingOpenIsEnrolled() {
        Seq<String> factories = Seq.<Class<?>>of(
                        Seq.class, Seq2.class, IntSeq.class, LongSeq.class, DoubleSeq.class, Walk.class)
                .flatMap(facade -> List.of(facade.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && takesSomethingOpen(method))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName());

        assertThat(factories.append("Cursor.rest").toSet()).isEqualTo(SOURCES.keySet());
    }

    private static boolean takesSomethingOpen(Method method) {
        return Seq.of(method.getParameterTypes())
                .any(type -> AutoCloseable.class.isAssignableFrom(type) || Iterator.class.isAssignableFrom(type));
    }

    @Test
    void isClosedOnceWhetherOrNotTheRunReachesIt() {
        SOURCES.forEach((name, source) -> Seq.from(RUNS).indexed().forEach((number, run) -> {
            AtomicInteger closes = new AtomicInteger();
            Seq<Object> seq = Seq.from(source.apply(closes::incrementAndGet));

            run.accept(seq);

            assertThat(closes).as("%s in run %d", name, number).hasValue(1);
            assertThatIllegalStateException().isThrownBy(seq::first).withMessageContaining("only once");
            assertThat(closes).hasValue(1);
        }));
    }

    @Test
    void aSecondRunLeavesTheFirstItsSource() {
        AtomicInteger closes = new AtomicInteger();
        Seq<String> lines = Seq.lines(reader(closes::incrementAndGet));
        try (Cursor<String> first = lines.pull()) {
            assertThat(first.next()).isEqualTo("a");
            lines.pull().close();
            assertThatIllegalStateException().isThrownBy(lines::count);

            assertThat(closes).hasValue(0);
        }
    }

    @Test
    void aFailureToCloseKeepsNoOtherOpenAndIsNotLost() {
        Runnable failing = () -> FULL.execute(null);
        Seq<String> unreached = Seq.lines(reader(failing)).concat(Seq.lines(reader(failing)));

        Throwable thrown = catchThrowable(unreached.prepend("head")::first);

        assertThat(thrown).isInstanceOf(RejectedExecutionException.class);
        assertThat(thrown.getSuppressed()).hasSize(1);
    }

    @Test
    void longAndDoubledChainsAreClosedWithoutStackInLinearTime() {
        AtomicInteger closes = new AtomicInteger();
        Seq<String> chain = Seq.of("head");
        for (int i = 0; i < 20_000; i++) {
            chain = chain.concat(Seq.lines(reader(closes::incrementAndGet)));
        }
        for (int i = 0; i < 60; i++) {
            chain = chain.concat(chain);
        }

        assertThat(chain.firstOr(null)).isEqualTo("head");
        assertThat(closes).hasValue(20_000);
        assertThatThrownBy(chain::count).hasMessageContaining("only once");
    }
}
