package dev.funjvm.checks.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.checks.threads.Subject.Trait;
import dev.funjvm.mo.ThrowingRunnable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One use of one subject on one executor, and what its caller got. */
final class Trial implements AutoCloseable {
    final Subject subject;
    final Pool pool;
    final Work work;
    private final Collection<Throwable> reported;
    volatile Thread caller;
    volatile Throwable thrown;
    volatile boolean flagWasSet;
    volatile boolean workHadEnded;
    volatile boolean mayBorrowAThread;
    private volatile int callsAtReturn;
    private volatile boolean returned;

    Trial(Subject subject, Pool.Kind kind, Work.Behaviour behaviour, Collection<Throwable> reported) {
        this.subject = subject;
        this.pool = new Pool(kind);
        this.work = new Work(behaviour, this::watch);
        this.reported = reported;
    }

    /** Uses the subject on this thread. */
    void use() throws Exception {
        caller = Thread.currentThread();
        subject.use().run(pool.executor(), work);
    }

    /** What a subject can do without the executor is none of the executor's work. */
    private Integer watch(Supplier<Integer> call) {
        return subject.has(Trait.CAN_DO_ALONE) && !pool.isInContext() ? call.get() : pool.watch(call);
    }

    /** Runs {@code call}, which leads to {@link #use}, and notes how it ended. */
    private void observe(ThrowingRunnable call) {
        thrown = catchThrowable(call::run);
        workHadEnded = work.ended.get();
        callsAtReturn = work.calls.get();
        flagWasSet = Thread.interrupted();
        returned = true;
    }

    /** Starts {@code call} on a thread of its own, and returns once it waits or has ended. */
    void begin(ThrowingRunnable call) {
        Thread thread = new Thread(() -> observe(call));
        thread.setDaemon(true);
        thread.start();
        Eventually.holds("the call waits", () -> returned || callerWaits());
    }

    /** Lets the executor run, and tells whether the call went on to block rather than end. */
    boolean blocks() {
        pool.release();
        Eventually.holds("the work runs", () -> returned || work.hasStarted() || subject.has(Trait.ONLY_WAITS));
        return !returned && !(pool.kind.refuses() && !subject.has(Trait.CAN_DO_ALONE));
    }

    void awaitReturn() {
        Eventually.holds("the call returns", () -> returned);
    }

    /** Whether the caller was given a failure that passes {@code test}, as itself, as a cause or as suppressed. */
    boolean callerGot(Predicate<Throwable> test) {
        return within(Stream.ofNullable(thrown).toList()).stream().anyMatch(test);
    }

    /** Whether what the caller was given, when printed, shows the line that waited. */
    boolean traceShowsCaller() {
        return callerGot(failure -> Stream.of(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Trial.class.getName())
                        && frame.getMethodName().equals("use")));
    }

    boolean wasReported(Predicate<Throwable> test) {
        return within(reported).stream().anyMatch(test);
    }

    void assertFailureArrives() {
        Eventually.holds(
                "the failure reaches the caller or the handler",
                () -> callerGot(work.failure::equals) || wasReported(work.failure::equals));
    }

    /** Checks what holds however the call ended. */
    @Override
    public void close() {
        try (pool) {
            if (work.hasStarted()) {
                Eventually.holds("the work ends", work.ended::get);
                assertThat(work.cleanedUp).as("the clean-up ran to its end").isTrue();
            }
            assertThat(pool.lostContext.get() && !mayBorrowAThread)
                    .as("work ran without the wrapper's thread-local")
                    .isFalse();
        } finally {
            work.released.set(true);
        }
        assertThat(work.calls.get() - callsAtReturn)
                .as("the calls that were left in the queue, and began after the return")
                .matches(late -> late == 0 || subject.has(Trait.RETURNS_AT_ONCE) || subject.has(Trait.ONLY_SCHEDULES));
        assertThat(pool.leakedInterrupt)
                .as("an interrupt was left for the next task")
                .isFalse();
        Eventually.holds("no thread is left", () -> work.threads.stream().noneMatch(Thread::isAlive));
    }

    static Set<Throwable> within(Collection<Throwable> failures) {
        Set<Throwable> found = new LinkedHashSet<>();
        Deque<Throwable> unvisited = new ArrayDeque<>(failures);
        for (Throwable next = unvisited.poll(); next != null; next = unvisited.poll()) {
            if (found.add(next)) {
                unvisited.addAll(List.of(next.getSuppressed()));
                Stream.ofNullable(next.getCause()).forEach(unvisited::add);
            }
        }
        return found;
    }

    private boolean callerWaits() {
        Thread.State state = caller == null ? Thread.State.NEW : caller.getState();
        return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
    }
}
