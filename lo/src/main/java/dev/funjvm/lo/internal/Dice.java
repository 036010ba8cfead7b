package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The draws that lo makes. Android has no {@link RandomGenerator} before API 35, so only a generator that a caller gave
 * is used through that type.
 */
public interface Dice {
    /** The randomness used where none is given. Unlike a {@link ThreadLocalRandom}, it may pass between threads. */
    Dice ANY_THREAD = new OfCurrentThread();

    static Dice of(RandomGenerator random) {
        return new Given(requireNonNull(random, "random is null"));
    }

    int nextInt(int bound);

    int nextInt(int origin, int bound);

    long nextLong();

    long nextLong(long bound);

    double nextDouble();

    <T extends @Nullable Object> Seq<T> samples(Seq<T> elements, int count);

    /** Asks for the thread's generator at each draw. */
    record OfCurrentThread() implements Dice {
        @Override
        public int nextInt(int bound) {
            return ThreadLocalRandom.current().nextInt(bound);
        }

        @Override
        public int nextInt(int origin, int bound) {
            return ThreadLocalRandom.current().nextInt(origin, bound);
        }

        @Override
        public long nextLong() {
            return ThreadLocalRandom.current().nextLong();
        }

        @Override
        public long nextLong(long bound) {
            return ThreadLocalRandom.current().nextLong(bound);
        }

        @Override
        public double nextDouble() {
            return ThreadLocalRandom.current().nextDouble();
        }

        @Override
        public <T extends @Nullable Object> Seq<T> samples(Seq<T> elements, int count) {
            return elements.samples(count);
        }
    }

    /** Passes each draw on as it is, so that a seed gives the same results in every release. */
    record Given(RandomGenerator random) implements Dice {
        @Override
        public int nextInt(int bound) {
            return random.nextInt(bound);
        }

        @Override
        public int nextInt(int origin, int bound) {
            return random.nextInt(origin, bound);
        }

        @Override
        public long nextLong() {
            return random.nextLong();
        }

        @Override
        public long nextLong(long bound) {
            return random.nextLong(bound);
        }

        @Override
        public double nextDouble() {
            return random.nextDouble();
        }

        @Override
        public <T extends @Nullable Object> Seq<T> samples(Seq<T> elements, int count) {
            return elements.samples(count, random);
        }
    }
}
