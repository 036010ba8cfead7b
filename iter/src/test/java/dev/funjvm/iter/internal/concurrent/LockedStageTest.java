package dev.funjvm.iter.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

class LockedStageTest {
    private final ReentrantLock lock = new ReentrantLock();

    @Test
    void holdsTheLockForTheSourceOnly() {
        List<String> log = new ArrayList<>();
        Seq.of(1, 2)
                .peek(n -> log.add("draw " + lock.isLocked()))
                .onFinish(() -> log.add("close " + lock.isLocked()))
                .withLock(lock)
                .forEach(n -> log.add("use " + lock.isLocked()));
        assertThat(log).containsExactly("draw true", "use false", "draw true", "use false", "close true");
    }

    @Test
    void letsGoAfterAFailureOnEitherSideAndBetweenPulls() {
        assertThatThrownBy(Seq.of("x").map(Integer::parseInt).withLock(lock)::count)
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(Seq.of("x").withLock(lock).map(Integer::parseInt)::count)
                .isInstanceOf(NumberFormatException.class);
        try (Cursor<Integer> cursor = Seq.of(1, 2).withLock(lock).pull()) {
            assertThat(cursor.next()).isEqualTo(1);
            assertThat(lock.isLocked()).isFalse();
        }
    }
}
