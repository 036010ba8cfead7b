package dev.funjvm.lo.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.lo.concurrent.ConcurrentTestBase;
import dev.funjvm.lo.concurrent.Workers;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WaitLineTest extends ConcurrentTestBase {
    private final WaitLine<String> line = new WaitLine<>(1);

    @Test
    void anInterruptedThreadParksForTheLockAndKeepsItsInterrupt() throws Exception {
        Workers.Job<Boolean> contender;
        line.lock();
        try {
            contender = workers.start(() -> {
                Thread.currentThread().interrupt();
                line.lock();
                line.unlock();
                return Thread.interrupted();
            });
            while (!isParked(contender.thread())) {
                Thread.sleep(1);
            }
        } finally {
            line.unlock();
        }
        assertThat(contender.get()).as("interrupt kept").isTrue();
    }

    /** With its interrupt set, a thread only passes through a park. */
    private boolean isParked(Thread thread) {
        return line.equals(LockSupport.getBlocker(thread)) && !thread.isInterrupted();
    }
}
