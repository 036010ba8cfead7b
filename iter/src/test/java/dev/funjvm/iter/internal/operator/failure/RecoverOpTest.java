package dev.funjvm.iter.internal.operator.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Seq;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class RecoverOpTest {
    private final RuntimeException failure = new IllegalStateException("failed");

    @Test
    void closesTheSourceBeforeItRecovers() {
        RuntimeException closing = new IllegalStateException("closing failed");
        Seq<String> source = Seq.<String>failing(failure).onFinish(() -> {
            throw closing;
        });
        assertThat(source.recover(e -> List.of(e.getMessage(), e.getSuppressed()[0].getMessage()))
                        .toList())
                .containsExactly("failed", "closing failed");
    }

    @Test
    void givesNothingMoreToAConsumerThatHasStopped() {
        Seq<Integer> failsToClose = Seq.of(1, 2)
                .onFinish(() -> {
                    throw failure;
                })
                .take(1);
        assertThatThrownBy(() -> failsToClose.recover(e -> List.of(9)).first()).isSameAs(failure);
    }

    @Test
    void recoversOnlyOnce() {
        assertThatThrownBy(() -> Seq.failing(new IOException())
                        .recover(e -> Seq.failing(failure))
                        .count())
                .isSameAs(failure);
    }

    @Test
    void matchesACheckedTypeInsideItsWrapper() {
        Exception timeout = new TimeoutException();
        assertThat(Seq.failing(timeout)
                        .recover(TimeoutException.class, List::of)
                        .single())
                .isSameAs(timeout);
        assertThatThrownBy(() -> Seq.failing(timeout)
                        .recover(IOException.class, List::of)
                        .count())
                .hasCause(timeout);
    }

    @Test
    void neitherItNorMapCatchingCapturesAnError() {
        Error error = new AssertionError();
        assertThatThrownBy(() -> Seq.of(1)
                        .mapCatching(n -> {
                            throw error;
                        })
                        .recover(e -> List.of())
                        .count())
                .isSameAs(error);
    }

    @Test
    void neitherItNorMapCatchingCapturesAnInterrupt() {
        Throwable thrown = catchThrowable(() -> Seq.of(1, 2)
                .mapCatching(n -> {
                    throw new InterruptedException();
                })
                .recover(e -> List.of())
                .count());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
    }
}
