package dev.funjvm.mo.effect;

import java.util.concurrent.atomic.AtomicReference;

/** A promise that the test settles. */
record Pending(Promise<Integer> promise, Resolver<Integer> resolver) {
    static Pending create() {
        AtomicReference<Resolver<Integer>> resolver = new AtomicReference<>();
        return new Pending(Promise.<Integer>create(resolver::set), resolver.get());
    }
}
