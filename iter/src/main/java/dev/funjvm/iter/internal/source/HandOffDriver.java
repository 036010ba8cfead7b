package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.effect.Threads;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Takes turns with a producer's thread, so that the producer never runs ahead of demand. */
final class HandOffDriver<T extends @Nullable Object> extends Driver {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    private final Stage<T> pushOnly;
    private final Workers workers;
    private final Sink<? super T> downstream;
    private final Run run;
    private final Slot<T> slot = new Slot<>();
    private boolean started;
    private boolean finished;

    /** Passing the turn also passes the plain fields. */
    private volatile boolean producersTurn;

    HandOffDriver(HandOffStage<T> stage, Sink<? super T> downstream, Run run) {
        this.pushOnly = stage.pushOnly();
        this.workers = Workers.on(Threads.apart(stage.executor()));
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean drive() {
        while (awaitElement()) {
            if (!downstream.accept(slot.get())) {
                return false;
            }
        }
        return true;
    }

    private boolean awaitElement() {
        passTurn(/* toProducer= */ true);
        if (!started) {
            started = true;
            run.holdResource();
            workers.start(this::produce);
        }
        workers.await(() -> !producersTurn);
        return !finished;
    }

    private void produce() {
        new ForEachWhileTerminal<T>(this::handOver).run(pushOnly);
        finished = true;
        passTurn(/* toProducer= */ false);
    }

    private boolean handOver(T element) {
        slot.accept(element);
        passTurn(/* toProducer= */ false);
        return workers.idle(FOREVER, () -> producersTurn);
    }

    private void passTurn(boolean toProducer) {
        producersTurn = toProducer;
        workers.wake();
    }

    @Override
    public void close() {
        workers.close();
    }
}
