package dev.funjvm.lo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.lo.Functions;
import dev.funjvm.lo.concurrent.ConcurrentTestBase;
import java.lang.ref.WeakReference;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class MemoizedTest extends ConcurrentTestBase {
    private static WeakReference<Object> keyThatFailedIn(Function<Object, Integer> function) {
        Object key = new Object();
        assertThatThrownBy(() -> function.apply(key)).isInstanceOf(NumberFormatException.class);
        return new WeakReference<>(key);
    }

    @Test
    void nothingIsKeptForAKeyThatFailed() {
        Function<Object, Integer> failing = Functions.memoize(key -> Integer.parseInt("x"));
        WeakReference<Object> key = keyThatFailedIn(failing);
        for (int round = 0; round < 10 && key.get() != null; round++) {
            System.gc();
        }
        assertThat(key.get()).isNull();
        assertThatThrownBy(() -> failing.apply("still in use")).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void thoseWhoWaitedOutAFailureShareOneResultWithThoseWhoCameLater() throws Exception {
        Semaphore gate = new Semaphore(0);
        AtomicInteger calls = new AtomicInteger();
        Function<String, Integer> failingOnce = Functions.memoize(key -> {
            int call = calls.incrementAndGet();
            if (call == 1) {
                gate.acquireUninterruptibly();
                throw new IllegalStateException("first call");
            }
            return call;
        });
        var failing = workers.start(() -> catchThrowable(() -> failingOnce.apply("key")))
                .onceBlocked();
        var waiting = workers.start(() -> failingOnce.apply("key")).onceBlocked();
        gate.release();

        assertThat(failing.get()).hasMessage("first call");
        assertThat(failingOnce.apply("key")).isEqualTo(2);
        assertThat(waiting.get()).isEqualTo(2);
        assertThat(calls).hasValue(2);
    }
}
