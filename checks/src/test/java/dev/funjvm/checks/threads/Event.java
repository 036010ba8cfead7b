package dev.funjvm.checks.threads;

import static dev.funjvm.checks.threads.Subject.Trait.CAN_DO_ALONE;
import static dev.funjvm.checks.threads.Subject.Trait.NEEDS_OTHER_THREAD;
import static dev.funjvm.checks.threads.Subject.Trait.ONLY_SCHEDULES;
import static dev.funjvm.checks.threads.Subject.Trait.ONLY_WAITS;
import static dev.funjvm.checks.threads.Subject.Trait.RETURNS_AT_ONCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.checks.threads.Pool.Kind;
import dev.funjvm.checks.threads.Work.Behaviour;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.TaskScope;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/** What can happen to a call, and what must hold then. The numbers are those of the rules in the guide. */
enum Event {
    /** Rule 7. */
    SUCCESS(Behaviour.RETURNS) {
        @Override
        void check(Trial trial) {
            finish(trial);
            if (!wasRefused(trial)) {
                assertThat(trial.thrown).isNull();
                Eventually.holds("the work has run", () -> trial.subject.has(ONLY_WAITS) || trial.work.ended.get());
            }
            assertThat(trial.flagWasSet).as("the caller's flag").isFalse();
        }
    },

    /** Rules 3 and 4. */
    FAILURE(Behaviour.FAILS) {
        @Override
        boolean concerns(Subject subject, Kind kind) {
            return !subject.has(ONLY_WAITS);
        }

        @Override
        void check(Trial trial) {
            finish(trial);
            if (!wasRefused(trial)) {
                trial.assertFailureArrives();
                assertThat(trial.callerGot(trial.work.failure::equals)).isNotEqualTo(trial.subject.has(ONLY_SCHEDULES));
                boolean crossedThreads =
                        !trial.subject.has(ONLY_SCHEDULES) && !trial.work.threads.contains(trial.caller);
                assertThat(!crossedThreads || trial.traceShowsCaller())
                        .as("the trace shows the caller")
                        .isTrue();
            }
            assertThat(trial.flagWasSet).as("the caller's flag").isFalse();
        }
    },

    /** Rules 1, 2 and 5. */
    INTERRUPT(Behaviour.BLOCKS) {
        @Override
        void check(Trial trial) {
            interrupt(trial);
        }
    },

    /** Rule 3. */
    FAILING_CLEAN_UP(Behaviour.BLOCKS_AND_FAILS_TO_CLEAN_UP) {
        @Override
        void check(Trial trial) {
            interrupt(trial);
            if (trial.work.hasStarted()) {
                trial.assertFailureArrives();
            }
        }
    },

    /** Rules 3 and 4: the answer to our own interrupt is no failure, and the interrupt is taken back. */
    CANCEL(Behaviour.BLOCKS_LIKE_A_SOCKET) {
        @Override
        void check(Trial trial) {
            CompletableFuture<Promise<?>> fork = new CompletableFuture<>();
            trial.begin(() -> TaskScope.run(scope -> fork.complete(scope.fork(() -> use(trial)))));
            boolean blocked = trial.blocks();
            fork.join().cancel();
            trial.awaitReturn();
            if (blocked && trial.work.hasStarted()) {
                assertThat(trial.thrown).isNull();
                assertWaitedForWork(trial);
            }
            assertThat(trial.flagWasSet).as("the caller's flag").isFalse();
        }
    },

    /** Rules 4, 5 and 6. The time may run out at any point of the call. */
    TIMEOUT(Behaviour.BLOCKS) {
        @Override
        void check(Trial trial) {
            trial.begin(() -> TaskScope.options().timeout(Duration.ofMillis(20)).run(scope -> use(trial)));
            trial.awaitReturn();
            assertThat(trial.callerGot(TimeoutException.class::isInstance) || wasRefused(trial))
                    .as("the caller got the timeout, rather than %s", trial.thrown)
                    .isTrue();
            assertWaitedForWork(trial);
            assertThat(trial.flagWasSet).as("the caller's flag").isFalse();
        }
    },

    /** Rules 4 and 7: the owner interrupts the workers, or cancels them before they begin. */
    SHUTDOWN_NOW(Behaviour.BLOCKS) {
        @Override
        boolean concerns(Subject subject, Kind kind) {
            return super.concerns(subject, kind)
                    && !subject.has(CAN_DO_ALONE)
                    && (kind == Kind.SINGLE_THREADED || kind == Kind.SATURATED);
        }

        @Override
        void check(Trial trial) {
            trial.begin(trial::use);
            if (trial.pool.kind == Kind.SATURATED) {
                Eventually.holds("the work is queued", trial.pool::hasQueuedWork);
            } else {
                assertThat(trial.blocks()).isTrue();
            }
            trial.pool.shutDownNow();
            trial.awaitReturn();
            assertThat(trial.callerGot(failure -> Failures.isInterrupt(failure)
                            || failure instanceof CancellationException
                            || failure instanceof RejectedExecutionException))
                    .as("the caller got the cause, rather than %s", trial.thrown)
                    .isTrue();
            assertThat(trial.flagWasSet).as("the caller's flag").isFalse();
        }
    },

    /** Rules 7 and 8: the caller occupies the executor's only thread. */
    NESTING(Behaviour.RETURNS) {
        @Override
        boolean concerns(Subject subject, Kind kind) {
            return !subject.has(ONLY_SCHEDULES) && (kind == Kind.SINGLE_THREADED || kind == Kind.FORK_JOIN);
        }

        @Override
        void check(Trial trial) {
            trial.mayBorrowAThread = trial.subject.has(NEEDS_OTHER_THREAD);
            trial.begin(() -> Promise.of(trial.pool, () -> useAndWorkOn(trial)).join());
            trial.awaitReturn();
            assertThat(trial.thrown).isNull();
        }
    },

    /** Rules 2, 4 and 8: such a caller is cancelled while its place is lent. */
    CANCEL_WHILE_LENDING(Behaviour.BLOCKS) {
        @Override
        boolean concerns(Subject subject, Kind kind) {
            return super.concerns(subject, kind) && !subject.has(RETURNS_AT_ONCE) && kind == Kind.SINGLE_THREADED;
        }

        @Override
        void check(Trial trial) {
            trial.mayBorrowAThread = trial.subject.has(NEEDS_OTHER_THREAD);
            CompletableFuture<Promise<?>> fork = new CompletableFuture<>();
            trial.begin(() -> TaskScope.options()
                    .executor(trial.pool)
                    .run(scope -> fork.complete(scope.fork(() -> useAndWorkOn(trial)))));
            assertThat(trial.blocks()).isTrue();
            fork.join().cancel();
            trial.awaitReturn();
            assertThat(trial.thrown).isNull();
            assertWaitedForWork(trial);
        }
    };

    final Behaviour behaviour;

    Event(Behaviour behaviour) {
        this.behaviour = behaviour;
    }

    abstract void check(Trial trial);

    /** Nothing can stop a call that does not wait. */
    boolean concerns(Subject subject, Kind kind) {
        return behaviour == Behaviour.RETURNS || !subject.has(ONLY_SCHEDULES);
    }

    private static boolean use(Trial trial) throws Exception {
        trial.use();
        return true;
    }

    /** The caller counts as work of the executor again as soon as its wait is over. */
    private static boolean useAndWorkOn(Trial trial) throws Exception {
        try {
            return use(trial);
        } finally {
            trial.pool.watch(() -> true);
        }
    }

    private static void finish(Trial trial) {
        trial.begin(trial::use);
        trial.pool.release();
        trial.awaitReturn();
    }

    private static void interrupt(Trial trial) {
        trial.begin(trial::use);
        if (trial.blocks()) {
            trial.caller.interrupt();
        }
        trial.awaitReturn();
        if (!wasRefused(trial)) {
            assertThat(trial.flagWasSet || trial.thrown instanceof InterruptedException)
                    .as("the interrupt is kept; the caller got %s", trial.thrown)
                    .isTrue();
            assertWaitedForWork(trial);
        }
    }

    private static void assertWaitedForWork(Trial trial) {
        if (trial.work.hasStarted() && !trial.subject.has(RETURNS_AT_ONCE)) {
            assertThat(trial.workHadEnded)
                    .as("the work had ended when the call returned")
                    .isTrue();
        }
    }

    /** Whether the executor cannot serve this subject; if so, checks that the cause is told. */
    private static boolean wasRefused(Trial trial) {
        Subject subject = trial.subject;
        Predicate<Throwable> rejection = RejectedExecutionException.class::isInstance;
        if (trial.pool.kind.runsInPlace() && subject.has(NEEDS_OTHER_THREAD)) {
            return trial.callerGot(
                    failure -> String.valueOf(failure.getMessage()).contains("another thread"));
        }
        if (!trial.pool.kind.refuses()) {
            return false;
        }
        if (subject.has(ONLY_SCHEDULES)) {
            Eventually.holds("the refusal is reported", () -> trial.wasReported(rejection) || trial.work.hasStarted());
            return !trial.work.hasStarted();
        }
        assertThat(trial.callerGot(rejection) || subject.has(CAN_DO_ALONE))
                .as("the caller got the refusal, rather than %s", trial.thrown)
                .isTrue();
        return trial.callerGot(rejection);
    }
}
