package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Emitter;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.effect.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ProduceSourceTest {
    private final RuntimeException failure = new IllegalArgumentException("broken");

    @Test
    void emittingAfterFalseNamesTheRule() {
        List<Integer> seen = new ArrayList<>();
        Seq<Integer> deaf = Seq.produce(out -> List.of(1, 2, 3).forEach(out::emit));

        assertThatIllegalStateException()
                .isThrownBy(() -> deaf.take(1).forEach(seen::add))
                .withMessageContaining("must stop once emit has returned false");
        assertThat(seen).containsExactly(1);
        assertThatIllegalStateException().isThrownBy(() -> deaf.take(1).pull().next());
    }

    @Test
    void emittingAfterReturningOrFromAnotherThreadNamesTheRule() {
        AtomicReference<Emitter<Integer>> leaked = new AtomicReference<>();
        var unused = Seq.<Integer>produce(leaked::set).count();
        Seq<Integer> offThread = Seq.produce(out -> CompletableFuture.runAsync(() -> out.emit(1), Threads.executor())
                .join());

        assertThatIllegalStateException()
                .isThrownBy(() -> leaked.get().emit(1))
                .withMessageContaining("after it has returned");
        assertThatThrownBy(offThread::count).hasMessageContaining("on the thread that runs it");
    }

    @Test
    void aProducerCannotSwallowTheConsumersFailure() {
        Seq<Integer> swallowing =
                Seq.produce(out -> assertThat(catchThrowable(() -> out.emit(1))).isSameAs(failure));
        assertThatThrownBy(() -> swallowing.forEach(n -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @Test
    void checkedExceptionsArriveWrapped() {
        Seq<Integer> seq = Seq.produce(out -> {
            throw new IOException("disk");
        });
        assertThatThrownBy(seq::count).isInstanceOf(UncheckedIOException.class).hasRootCauseMessage("disk");
    }

    @Test
    void aPulledProducersFailureReachesTheCallerAndEndsItsThread() throws InterruptedException {
        AtomicReference<Thread> thread = new AtomicReference<>();
        Cursor<String> cursor = Seq.<String>produce(out -> {
                    thread.set(Thread.currentThread());
                    out.emit("a");
                    throw failure;
                })
                .pull();

        assertThat(cursor.next()).isEqualTo("a");
        assertThatThrownBy(cursor::next).isSameAs(failure);
        assertThat(cursor.hasNext()).isFalse();
        cursor.close();
        thread.get().join();
        assertThat(thread.get()).isNotSameAs(Thread.currentThread());
    }

    @Test
    void closeWaitsForTheProducerAndReportsItsCleanUpFailure() {
        Cursor<Integer> cursor = Seq.<Integer>produce(out -> {
                    if (!out.emit(1)) {
                        throw failure;
                    }
                })
                .pull();
        cursor.next();
        assertThatThrownBy(cursor::close).isSameAs(failure);
    }

    @Test
    void interruptingTheConsumerStopsABlockedProducer() {
        Thread consumer = Thread.currentThread();
        Cursor<Integer> cursor = Seq.<Integer>produce(out -> {
                    consumer.interrupt();
                    new CountDownLatch(1).await();
                })
                .pull();

        Throwable thrown = catchThrowable(cursor::next);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
    }

    @Test
    void anExecutorIsUsedOnlyWhenPulledAndMustNotRunInline() {
        Seq<Integer> inline = Seq.produce(Runnable::run, out -> out.emit(1));
        assertThat(inline.toList()).containsExactly(1);
        assertThatIllegalStateException().isThrownBy(inline.pull()::next).withMessageContaining("another thread");
    }
}
