package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ResourcesTest {
    private final Exception first = new IOException("use");
    private final Exception second = new IOException("close");
    private final AtomicInteger closes = new AtomicInteger();

    @Test
    void aFailureToCloseIsSuppressed() {
        assertThat(Result.using(() -> failingWith(second), resource -> raise(first)))
                .isEqualTo(Result.err(first));
        assertThat(first.getSuppressed()).containsExactly(second);
        assertThat(closes).hasValue(1);
    }

    @Test
    void oneInstanceThrownTwiceDoesNotSuppressItself() {
        assertThat(Result.using(() -> failingWith(first), resource -> raise(first)))
                .isEqualTo(Result.err(first));
        assertThat(first.getSuppressed()).isEmpty();
    }

    @Test
    void aFailureToCloseFailsASuccess() {
        assertThat(Result.using(() -> failingWith(second), resource -> 1)).isEqualTo(Result.err(second));
        assertThat(closes).hasValue(1);
    }

    @Test
    void aFailureToOpenSkipsTheUse() {
        assertThat(Result.using(() -> raise(first), Never::apply)).isEqualTo(Result.err(first));
    }

    @Test
    void anErrorPropagatesAfterClosing() {
        assertThatThrownBy(() -> Result.using(() -> failingWith(second), Never::apply))
                .isInstanceOf(AssertionError.class)
                .hasSuppressedException(second);
    }

    @Test
    void anInterruptDoesNotSpoilClosing() {
        AtomicBoolean flagWhileClosing = new AtomicBoolean(true);
        AutoCloseable resource =
                () -> flagWhileClosing.set(Thread.currentThread().isInterrupted());
        var unused = Result.using(() -> resource, open -> raise(new InterruptedException()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(flagWhileClosing).isFalse();
    }

    @Test
    void anErrorFromClosingKeepsTheFailureOfTheUse() {
        LinkageError error = new LinkageError();
        AutoCloseable resource = () -> {
            throw error;
        };
        assertThatThrownBy(() -> Result.using(() -> resource, open -> raise(first)))
                .isSameAs(error);
        assertThat(error.getSuppressed()).containsExactly(first);
    }

    private AutoCloseable failingWith(Exception exception) {
        return () -> {
            closes.incrementAndGet();
            throw exception;
        };
    }

    private static AutoCloseable raise(Exception exception) throws Exception {
        throw exception;
    }
}
