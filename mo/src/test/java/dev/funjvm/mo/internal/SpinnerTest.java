package dev.funjvm.mo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SpinnerTest {
    @Test
    void aConditionThatTakesALockIsNotAskedAgainOnceItHasHeld() {
        for (int holdsAt = 1; holdsAt < 200; holdsAt++) {
            AtomicInteger left = new AtomicInteger(holdsAt);
            boolean held = new Spinner().spinUntil(() -> left.decrementAndGet() == 0);
            assertThat(left.get()).isNotNegative();
            assertThat(held).isEqualTo(left.get() == 0);
        }
    }

    @Test
    void whereSpinningNeverPaysNearlyEveryWaitSkipsIt() {
        Spinner spinner = new Spinner();
        int spun = 0;
        for (int wait = 0; wait < 10_000; wait++) {
            AtomicInteger asked = new AtomicInteger();
            assertThat(spinner.spinUntil(() -> asked.incrementAndGet() < 0)).isFalse();
            spun += Math.min(1, asked.get());
        }
        assertThat(spun).isLessThan(20);
    }
}
