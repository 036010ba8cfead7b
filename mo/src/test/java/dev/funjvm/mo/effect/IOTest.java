package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Never;
import dev.funjvm.mo.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class IOTest {
    private final Exception failure = new IOException("boom");
    private final List<String> log = new ArrayList<>();

    @Test
    void aFailureSkipsStepsUntilOneRecoversIt() {
        IO<Object> io = IO.err(failure)
                .map(Never::apply)
                .recover(TimeoutException.class, Never::apply)
                .recover(IOException.class, Exception::getMessage)
                .recover(Never::apply);
        assertThat(io.run()).isEqualTo("boom");
    }

    @Test
    void anErrorRunsOnlyCleanUp() {
        IO<Object> io =
                IO.of(Never::get).recover(exception -> log.add("recover")).andFinally(() -> log.add("clean"));
        assertThatThrownBy(io::runCatching).isInstanceOf(AssertionError.class);
        assertThat(log).containsExactly("clean");
    }

    @Test
    void anInterruptRunsOnlyCleanUpAndKeepsTheFailure() {
        Result<Boolean> result = IO.<Boolean>of(() -> {
                    Thread.currentThread().interrupt();
                    throw failure;
                })
                .recover(exception -> log.add("recover"))
                .andFinally(() -> log.add("clean"))
                .runCatching();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.error().orNull())
                .isInstanceOf(InterruptedException.class)
                .hasSuppressedException(failure);
        assertThat(log).containsExactly("clean");
    }
}
