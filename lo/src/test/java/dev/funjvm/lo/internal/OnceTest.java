package dev.funjvm.lo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.lo.Functions;
import dev.funjvm.lo.concurrent.ConcurrentTestBase;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OnceTest extends ConcurrentTestBase {
    @Test
    void anInterruptEndsTheWaitForAnotherThreadsComputation() throws Exception {
        Semaphore gate = new Semaphore(0);
        Function<String, Integer> length = Functions.memoize(text -> {
            gate.acquireUninterruptibly();
            return text.length();
        });
        var computing = workers.start(() -> length.apply("key")).onceBlocked();
        var waiting =
                workers.start(() -> catchThrowable(() -> length.apply("key")).getCause() + " " + Thread.interrupted());
        waiting.onceBlocked().thread().interrupt();
        assertThat(waiting.get()).isEqualTo("java.lang.InterruptedException true");
        gate.release();
        assertThat(computing.get()).isEqualTo(3);
    }

    @Test
    void anInterruptedThreadThatNeedNotWaitComputes() {
        Thread.currentThread().interrupt();
        assertThat(Functions.lazy(() -> 1).get()).isEqualTo(1);
        assertThat(Thread.interrupted()).isTrue();
    }
}
