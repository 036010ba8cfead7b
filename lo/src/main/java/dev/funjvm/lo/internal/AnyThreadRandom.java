package dev.funjvm.lo.internal;

import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/** The randomness used where none is given. Unlike a {@link ThreadLocalRandom}, it may pass from thread to thread. */
public enum AnyThreadRandom implements RandomGenerator {
    INSTANCE;

    @Override
    public long nextLong() {
        return ThreadLocalRandom.current().nextLong();
    }
}
