package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class FirstOkTest {
    private final RuntimeException first = new IllegalStateException("first");
    private final RuntimeException second = new IllegalStateException("second");

    @Test
    void waitsPastFailuresAndLeavesTheOthersRunning() {
        Promise<Integer> silent = Promise.create(resolver -> {});
        assertThat(Promise.firstOk(List.of(Promise.err(first), silent, Promise.ok(3)))
                        .join())
                .isEqualTo(3);
        assertThat(silent.isSettled()).isFalse();
    }

    @Test
    void keepsEveryFailureIfNoneSucceeds() {
        assertThatThrownBy(Promise.firstOk(List.of(Promise.err(first), Promise.err(second)))::join)
                .isSameAs(first);
        assertThat(first.getSuppressed()).containsExactly(second);
    }

    @Test
    void aCachedFailureStopsGrowing() {
        Promise<Object> cached = Promise.err(first);
        for (int call = 0; call < 1_000; call++) {
            Exception fresh = new IllegalStateException();
            Exception thrown = Promise.firstOk(List.of(cached, Promise.err(fresh)))
                    .joinCatching()
                    .error()
                    .orElseThrow();
            assertThat(List.of(thrown, thrown.getSuppressed()[0])).containsExactlyInAnyOrder(first, fresh);
        }
        assertThat(first.getSuppressed()).hasSize(1);
    }

    @Test
    void anErrorEndsItAtOnce() {
        Promise<Integer> broken = Promise.of(() -> {
            throw new LinkageError();
        });
        assertThatThrownBy(Promise.firstOk(List.of(Promise.<Integer>create(resolver -> {}), broken))::join)
                .isInstanceOf(LinkageError.class);
    }

    @Test
    void tasksAreStoppedByTheSuccess() throws InterruptedException {
        Blocker blocker = new Blocker();
        Task<Integer> winner = Task.of(() -> {
            blocker.awaitStart();
            return 3;
        });
        assertThat(Task.firstOk(List.of(Task.err(first), Task.of(blocker), winner))
                        .start()
                        .join())
                .isEqualTo(3);
        blocker.assertInterrupted();
    }

    @Test
    void needsACandidate() {
        assertThatIllegalArgumentException().isThrownBy(() -> Task.firstOk(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Promise.firstOk(List.of()));
    }
}
