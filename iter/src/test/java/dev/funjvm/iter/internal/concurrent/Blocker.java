package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.mo.Unchecked;
import java.util.concurrent.CountDownLatch;

/** A call that blocks until it is interrupted. */
final class Blocker {
    private final CountDownLatch entered = new CountDownLatch(1);
    private volatile boolean left;

    String block() throws InterruptedException {
        entered.countDown();
        try {
            new CountDownLatch(1).await();
            throw new AssertionError("nobody opens this latch");
        } finally {
            left = true;
        }
    }

    /** Returns {@code value} once the call is under way. */
    <T> T onceBlocked(T value) {
        try {
            entered.await();
            return value;
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
    }

    boolean hasLeft() {
        return left;
    }
}
