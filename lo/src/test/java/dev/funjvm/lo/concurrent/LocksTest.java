package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

class LocksTest {
    @Test
    void releasesTheLockWhenTheWorkThrows() {
        ReentrantLock lock = new ReentrantLock();
        assertThatThrownBy(() -> Locks.call(lock, () -> Integer.valueOf("x")))
                .isInstanceOf(NumberFormatException.class);
        assertThat(lock.isLocked()).isFalse();
    }
}
