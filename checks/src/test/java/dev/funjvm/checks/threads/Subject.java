package dev.funjvm.checks.threads;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;

/** A way to use a public function, named {@code Class.method}, that waits for the outcome as its user would. */
record Subject(String name, Set<Trait> traits, Use use) {
    interface Use {
        void run(Executor executor, Work work) throws Exception;
    }

    enum Trait {
        /** Its work waits for the caller, so it refuses to wait in place. */
        NEEDS_OTHER_THREAD,
        /** When stopped, it returns without waiting for the work. */
        RETURNS_AT_ONCE,
        /** It may finish without the executor. */
        CAN_DO_ALONE,
        /** It schedules the work and returns, so there is no wait to stop, and failures are reported. */
        ONLY_SCHEDULES,
        /** It only waits, for a day if the work would block, and does not call the work. */
        ONLY_WAITS
    }

    static Subject subject(String name, Use use, Trait... traits) {
        Set<Trait> all = EnumSet.noneOf(Trait.class);
        all.addAll(List.of(traits));
        return new Subject(name, all, use);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
