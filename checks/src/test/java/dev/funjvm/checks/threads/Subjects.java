package dev.funjvm.checks.threads;

import static dev.funjvm.checks.threads.Subject.Trait.CAN_DO_ALONE;
import static dev.funjvm.checks.threads.Subject.Trait.NEEDS_OTHER_THREAD;
import static dev.funjvm.checks.threads.Subject.Trait.ONLY_SCHEDULES;
import static dev.funjvm.checks.threads.Subject.Trait.ONLY_WAITS;
import static dev.funjvm.checks.threads.Subject.Trait.RETURNS_AT_ONCE;
import static dev.funjvm.checks.threads.Subject.subject;
import static dev.funjvm.lo.concurrent.AlarmClock.system;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.Channels;
import dev.funjvm.lo.concurrent.Debouncer;
import dev.funjvm.lo.concurrent.DispatchStrategy;
import dev.funjvm.lo.concurrent.Parallel;
import dev.funjvm.lo.concurrent.RateLimiter;
import dev.funjvm.lo.concurrent.Retry;
import dev.funjvm.lo.concurrent.Saga;
import dev.funjvm.lo.concurrent.Select;
import dev.funjvm.lo.concurrent.SelectRun;
import dev.funjvm.lo.concurrent.Throttler;
import dev.funjvm.lo.concurrent.Timing;
import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import dev.funjvm.mo.effect.TaskScope;
import dev.funjvm.mo.effect.Threads;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every public function that starts work, waits or schedules. */
@SuppressWarnings("CheckReturnValue") // A subject is run for what it does with threads.
final class Subjects {
    private static final Duration MOMENT = Duration.ofMillis(1);
    private static final Duration DAY = Duration.ofDays(1);
    private static final List<Integer> TWO = List.of(1, 2);

    /** Enough elements for a parallel run to be split. */
    private static final IntSeq MANY = IntSeq.range(0, 5_000);

    private Subjects() {}

    static List<Subject> all() {
        return Stream.of(effects(), sequences(), loops(), pumps(), schedulers(), waits())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Subject> effects() {
        return List.of(
                subject("Promise.of", (e, work) -> await(Promise.of(e, work)), RETURNS_AT_ONCE),
                subject(
                        "Promise.timeout",
                        (e, work) -> await(Promise.of(e, work).timeout(DAY)),
                        RETURNS_AT_ONCE),
                subject(
                        "Promise.race",
                        (e, work) -> await(Promise.race(List.of(Promise.of(e, work)))),
                        RETURNS_AT_ONCE),
                subject("Promise.all", (e, work) -> await(Promise.all(List.of(Promise.of(e, work)))), RETURNS_AT_ONCE),
                subject(
                        "Promise.firstOk",
                        (e, w) -> await(Promise.firstOk(List.of(Promise.of(e, w)))),
                        RETURNS_AT_ONCE),
                subject("Task.start", (e, work) -> await(Task.of(work).start(e)), RETURNS_AT_ONCE),
                subject("Task.on", (e, work) -> await(Task.of(work).on(e).start()), RETURNS_AT_ONCE),
                subject(
                        "Task.all",
                        (e, w) -> await(
                                Task.all(e, List.of(Task.of(w), Task.ok(2))).start()),
                        RETURNS_AT_ONCE),
                subject(
                        "Task.timeout",
                        (e, w) -> await(Task.of(w).on(e).timeout(DAY).start()),
                        RETURNS_AT_ONCE),
                subject(
                        "Task.race",
                        (e, w) -> await(Task.race(List.of(Task.of(w).on(e))).start()),
                        RETURNS_AT_ONCE),
                subject(
                        "Task.firstOk",
                        (e, w) -> await(Task.firstOk(List.of(Task.of(w).on(e))).start()),
                        RETURNS_AT_ONCE),
                subject("IO.run", (e, work) -> IO.of(work).run(), CAN_DO_ALONE),
                subject(
                        "Threads.apart",
                        (e, w) -> await(Promise.of(Threads.apart(e), w)),
                        RETURNS_AT_ONCE,
                        NEEDS_OTHER_THREAD),
                subject(
                        "TaskScope.Options.executor",
                        (e, work) -> TaskScope.options().executor(e).run(scope -> scope.fork(work))),
                subject(
                        "TaskScope.Options.limit",
                        (e, work) -> TaskScope.options()
                                .executor(e)
                                .limit(1)
                                .run(scope -> List.of(scope.fork(work), scope.fork(work))
                                        .get(1)
                                        .join())),
                subject("Workers.on", (e, work) -> {
                    Workers workers = Workers.on(e);
                    workers.start(work::get);
                    workers.join();
                }));
    }

    private static List<Subject> sequences() {
        return List.of(
                subject(
                        "Seq.mapConcurrent",
                        (e, w) ->
                                Seq.from(TWO).mapConcurrent(2, e, n -> w.get()).toList()),
                subject(
                        "Seq.mapConcurrentUnordered",
                        (e, w) -> Seq.from(TWO)
                                .mapConcurrentUnordered(2, e, n -> w.get())
                                .toList()),
                subject(
                        "Seq.prefetch",
                        (e, work) -> calling(work).prefetch(1, e).toList(),
                        NEEDS_OTHER_THREAD),
                subject(
                        "Seq.produce",
                        (e, w) ->
                                Seq.produce(e, out -> out.emit(w.get())).pull().take(2),
                        NEEDS_OTHER_THREAD),
                subject(
                        "Seq2.produce",
                        (e, w) -> Seq2.produce(e, out -> out.emit(1, w.get()))
                                .pull()
                                .take(2),
                        NEEDS_OTHER_THREAD),
                subject(
                        "Seq.parallel",
                        (e, w) -> MANY.boxed().parallel(2, e, part -> w.get(), Integer::sum),
                        CAN_DO_ALONE),
                subject("IntSeq.parallel", (e, w) -> MANY.parallel(2, e, part -> w.get(), Integer::sum), CAN_DO_ALONE),
                subject(
                        "LongSeq.parallel",
                        (e, w) -> MANY.mapToLong(n -> n).parallel(2, e, part -> w.get(), Integer::sum),
                        CAN_DO_ALONE),
                subject(
                        "DoubleSeq.parallel",
                        (e, w) -> MANY.mapToDouble(n -> n).parallel(2, e, part -> w.get(), Integer::sum),
                        CAN_DO_ALONE));
    }

    private static List<Subject> loops() {
        return List.of(
                subject("Parallel.map", (e, work) -> Parallel.map(TWO, 2, e, n -> work.get())),
                subject("Parallel.forEach", (e, work) -> Parallel.forEach(Seq.from(TWO), 2, e, n -> work.get())),
                subject("Parallel.times", (e, work) -> Parallel.times(2, 2, e, n -> work.get())),
                subject("Parallel.groupBy", (e, work) -> Parallel.groupBy(Seq.from(TWO), 2, e, n -> work.get())),
                subject("Parallel.partition", (e, work) -> Parallel.partition(TWO, 2, e, n -> work.get() > 0)));
    }

    private static List<Subject> pumps() {
        Subject.Trait[] pump = {NEEDS_OTHER_THREAD, RETURNS_AT_ONCE};
        Subject.Trait[] relay = {NEEDS_OTHER_THREAD, RETURNS_AT_ONCE, ONLY_WAITS};
        return List.of(
                subject("Channels.from", (e, work) -> drain(List.of(Channels.from(0, e, calling(work)))), pump),
                subject(
                        "Channels.produce",
                        (e, w) -> drain(List.of(Channels.produce(0, e, out -> out.emit(w.get())))),
                        pump),
                subject(
                        "Channels.fanIn",
                        (e, w) -> drain(List.of(Channels.fanIn(0, e, List.of(source(w), source(w))))),
                        relay),
                subject("Channels.fanOut", (e, work) -> drain(Channels.fanOut(source(work), 1, 0, e)), relay),
                subject(
                        "Channels.dispatch",
                        (e, w) -> drain(Channels.dispatch(source(w), 1, 0, e, DispatchStrategy.roundRobin())),
                        relay),
                subject("Channels.shard", (e, work) -> drain(Channels.shard(source(work), 1, 0, e, n -> n)), relay));
    }

    private static List<Subject> schedulers() {
        return List.of(
                subject(
                        "Retry.attemptTimeout",
                        (e, work) -> Retry.attempts(2)
                                .attemptTimeout(DAY)
                                .clock(system(e))
                                .call(work),
                        CAN_DO_ALONE),
                subject("Retry.callAsync", (e, work) -> await(Retry.attempts(2).callAsync(e, work)), RETURNS_AT_ONCE),
                subject(
                        "Retry.clock",
                        (e, w) -> Retry.attempts(2)
                                .fixedDelay(MOMENT)
                                .clock(system(e))
                                .call(w),
                        CAN_DO_ALONE),
                subject(
                        "Retry.start",
                        (e, work) -> Retry.attempts(2).start(system(e)).nextDelayAfterValue(work.get()),
                        CAN_DO_ALONE),
                subject(
                        "Saga.run",
                        (e, work) -> Saga.<Integer>create()
                                .step(n -> work.get(), n -> n)
                                .run(0),
                        CAN_DO_ALONE),
                subject("Timing.measure", (e, work) -> Timing.measure(system(e), work::get), CAN_DO_ALONE),
                subject("Timing.timed", (e, work) -> Timing.timed(system(e), work::get), CAN_DO_ALONE),
                subject(
                        "Threads.schedule",
                        (e, work) -> Threads.schedule(MOMENT, work::get),
                        ONLY_SCHEDULES,
                        CAN_DO_ALONE),
                subject("AlarmClock.system", (e, work) -> system(e).schedule(MOMENT, work::get), ONLY_SCHEDULES),
                subject(
                        "Debouncer.Builder.clock",
                        (e, work) -> Debouncer.builder(MOMENT)
                                .clock(system(e))
                                .build(Work::get)
                                .submit(work),
                        ONLY_SCHEDULES),
                subject(
                        "Throttler.Builder.clock",
                        (e, work) -> {
                            Throttler<Runnable> throttler = Throttler.builder(MOMENT)
                                    .deliverLatest()
                                    .clock(system(e))
                                    .build(Runnable::run);
                            throttler.submit(() -> throttler.submit(work::get));
                        },
                        ONLY_SCHEDULES,
                        CAN_DO_ALONE));
    }

    private static List<Subject> waits() {
        Subject.Trait[] wait = {ONLY_WAITS, CAN_DO_ALONE};
        return List.of(
                subject("AlarmClock.sleep", (e, work) -> system(e).sleep(patience(work)), wait),
                subject(
                        "Receiver.tryReceive",
                        (e, work) -> idle().receiver().tryReceive(patience(work), system(e)),
                        wait),
                subject("Channel.tryReceive", (e, work) -> idle().tryReceive(patience(work), system(e)), wait),
                subject("Sender.trySend", (e, work) -> idle().sender().trySend(1, patience(work), system(e)), wait),
                subject("Channel.trySend", (e, work) -> idle().trySend(1, patience(work), system(e)), wait),
                subject("Channels.batch", (e, work) -> Channels.batch(idle(), 2, patience(work), system(e)), wait),
                subject(
                        "Channels.batches",
                        (e, work) -> Channels.batches(source(work), 2, MOMENT, system(e))
                                .toList(),
                        wait),
                subject(
                        "Select.onTimeout",
                        (e, work) -> Select.create()
                                .onReceive(idle(), element -> element)
                                .onTimeout(patience(work), system(e), () -> "timeout")
                                .await(),
                        wait),
                subject(
                        "Select.start",
                        (e, work) -> awaitStarted(ready -> Select.create()
                                .onTimeout(patience(work), () -> "timeout")
                                .start(system(e), ready)),
                        wait),
                subject(
                        "RateLimiter.of",
                        (e, work) -> exhausted(patience(work), system(e)).acquire(),
                        wait),
                subject(
                        "RateLimiter.start",
                        (e, work) -> awaitStarted(
                                ready -> exhausted(patience(work), system(e)).start(system(e), ready)),
                        wait),
                subject(
                        "Timing.waitFor",
                        (e, work) -> Timing.waitFor(patience(work), patience(work), system(e), () -> false),
                        wait),
                subject(
                        "Promise.join",
                        (e, work) -> Promise.create(resolver -> {}).joinCatching(patience(work)),
                        wait),
                subject("Threads.park", (e, work) -> Threads.park(patience(work), () -> false, List.of()), wait),
                subject("Seq.withLock", (e, work) -> readUnderLock(work), wait));
    }

    private static void await(Promise<?> promise) {
        try {
            promise.join();
        } finally {
            promise.cancel();
        }
    }

    private static void awaitStarted(Function<Consumer<Object>, SelectRun<?>> start) throws InterruptedException {
        CountDownLatch ready = new CountDownLatch(1);
        SelectRun<?> run = start.apply(itself -> ready.countDown());
        try {
            ready.await();
        } finally {
            run.withdraw();
        }
    }

    private static RateLimiter exhausted(Duration per, AlarmClock clock) {
        RateLimiter limiter = RateLimiter.of(1, per, clock);
        var unused = limiter.tryAcquire();
        return limiter;
    }

    private static Seq<Integer> calling(Work work) {
        return Seq.from(TWO).map(n -> work.get());
    }

    private static void drain(List<? extends Channel<?>> channels) {
        channels.forEach(channel -> channel.toSeq().count());
    }

    private static Duration patience(Work work) {
        return work.blocks() ? DAY : MOMENT;
    }

    private static Channel<Integer> source(Work work) {
        return work.blocks() ? idle() : closed();
    }

    private static Channel<Integer> idle() {
        return Channel.bounded(0);
    }

    private static Channel<Integer> closed() {
        Channel<Integer> channel = Channel.unbounded();
        TWO.forEach(channel::trySend);
        channel.close();
        return channel;
    }

    private static void readUnderLock(Work work) throws InterruptedException {
        ReentrantLock lock = new ReentrantLock();
        if (work.blocks()) {
            Thread holder = new Thread(lock::lock);
            holder.start();
            holder.join();
        }
        Seq.from(TWO).withLock(lock).toList();
    }
}
