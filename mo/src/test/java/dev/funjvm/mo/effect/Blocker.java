package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.ThrowingSupplier;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;

/** Work that blocks until it is interrupted. */
final class Blocker implements ThrowingSupplier<Integer> {
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);

    @Override
    public Integer get() throws InterruptedException {
        started.countDown();
        try {
            return new SynchronousQueue<Integer>().take();
        } finally {
            interrupted.countDown();
        }
    }

    void awaitStart() throws InterruptedException {
        started.await();
    }

    void assertInterrupted() throws InterruptedException {
        assertThat(interrupted.await(1, TimeUnit.MINUTES))
                .as("the work was interrupted")
                .isTrue();
    }
}
