package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.effect.Promise;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class RetryTimeoutTest extends ConcurrentTestBase {
    private final Retry limited = Retry.attempts(2).attemptTimeout(millis(100)).clock(clock);
    private final List<String> log = new CopyOnWriteArrayList<>();

    /** Lets the limit pass, and then blocks. */
    private String hanging() throws InterruptedException {
        log.add(stamped("attempt"));
        clock.advance(millis(100));
        new CountDownLatch(1).await();
        return "never";
    }

    @Test
    void eachAttemptHasItsOwnLimitAndTheInterruptIsTakenBack() {
        Throwable thrown = catchThrowable(() -> limited.call(this::hanging)).getCause();
        assertThat(thrown).isInstanceOf(TimeoutException.class).hasMessage("the attempt took longer than PT0.1S");
        assertThat(thrown.getSuppressed())
                .hasExactlyElementsOfTypes(InterruptedException.class, TimeoutException.class);
        assertThat(log).containsExactly("attempt@0", "attempt@100");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aBlockedAttemptIsInterruptedInTheBackground() throws Exception {
        Semaphore running = new Semaphore(0);
        Promise<String> promise = limited.callAsync(workers, () -> {
            log.add("attempt");
            running.release();
            return log.size() == 1 && holding().receive().isSome() ? "never" : "second";
        });
        running.acquire();
        advanceTo(100);
        assertThat(promise.join()).isEqualTo("second");
    }

    @Test
    void aQuickAttemptStaysOnItsThreadAndLeavesNoAlarm() {
        assertThat(limited.call(Thread::currentThread)).isSameAs(Thread.currentThread());
        assertThatThrownBy(() -> limited.call(() -> Integer.parseInt("x"))).isInstanceOf(NumberFormatException.class);
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aValueThatComesTooLateCountsAsATimeout() {
        assertThatThrownBy(() -> limited.run(() -> clock.advance(millis(100))))
                .hasCauseInstanceOf(TimeoutException.class);
    }

    @Test
    void retryIfMayRuleATimeoutOut() {
        Retry onlyIo = limited.retryIf(failure -> failure instanceof IOException);
        assertThatThrownBy(() -> onlyIo.call(this::hanging)).hasCauseInstanceOf(TimeoutException.class);
        assertThat(log).hasSize(1);
    }

    @Test
    void theCallersInterruptIsNotMistakenForTheLimit() {
        assertThatThrownBy(() -> limited.call(() -> {
                    Thread.currentThread().interrupt();
                    return hanging();
                }))
                .hasCauseInstanceOf(TimeoutException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(log).hasSize(1);
    }

    @Test
    void anErrorAfterTheLimitIsNotRetried() {
        Error fatal = new LinkageError();
        assertThatThrownBy(() -> limited.run(() -> {
                    clock.advance(millis(100));
                    throw fatal;
                }))
                .isSameAs(fatal);
        assertThat(clock.elapsed()).isEqualTo(millis(100));
    }

    @Test
    void theLimitMustBePositive() {
        assertThatThrownBy(() -> limited.attemptTimeout(Duration.ZERO))
                .hasMessage("timeout must be positive, but is PT0S");
    }
}
