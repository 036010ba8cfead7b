package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.Unchecked;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Takes turns with a producer's thread, so that the producer never runs ahead of demand. The two semaphores pass the
 * turn, and with it the plain fields.
 */
final class HandOffDriver<T extends @Nullable Object> extends Driver {
    private final HandOffStage<T> stage;
    private final Sink<? super T> downstream;
    private final Run run;
    private final Semaphore producersTurn = new Semaphore(0);
    private final Semaphore consumersTurn = new Semaphore(0);
    private final Slot<T> slot = new Slot<>();
    private final Object interruptLock = new Object();
    private @Nullable Thread producer;
    private @Nullable Throwable failure;
    private boolean started;
    private boolean waitWasInterrupted;
    private volatile boolean finished;
    private volatile boolean closed;

    HandOffDriver(HandOffStage<T> stage, Sink<? super T> downstream, Run run) {
        this.stage = stage;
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
        reportFailure();
        return true;
    }

    private boolean awaitElement() {
        if (started) {
            producersTurn.release();
        } else {
            start();
        }
        try {
            consumersTurn.acquire();
        } catch (InterruptedException e) {
            waitWasInterrupted = true;
            throw Unchecked.wrap(e);
        }
        return !finished;
    }

    private void start() {
        Thread caller = Thread.currentThread();
        stage.executor().execute(() -> produce(caller));
        started = true;
        run.holdResource();
    }

    private void produce(Thread caller) {
        try {
            if (Thread.currentThread().equals(caller) && !started) {
                throw new IllegalStateException("a pulled producer needs an executor that runs it on another thread");
            }
            setProducer(Thread.currentThread());
            if (!closed) {
                new ForEachWhileTerminal<T>(this::handOver).run(stage.pushOnly());
            }
        } catch (Throwable thrown) {
            failure = thrown;
        } finally {
            setProducer(null);
            finished = true;
            consumersTurn.release();
        }
    }

    private boolean handOver(T element) {
        slot.accept(element);
        consumersTurn.release();
        producersTurn.acquireUninterruptibly();
        return !closed;
    }

    private void setProducer(@Nullable Thread thread) {
        synchronized (interruptLock) {
            producer = thread;
        }
    }

    @Override
    public void close() {
        closed = true;
        producersTurn.release();
        synchronized (interruptLock) {
            if (waitWasInterrupted && producer != null) {
                producer.interrupt();
            }
        }
        while (started && !finished) {
            consumersTurn.acquireUninterruptibly();
        }
        reportFailure();
    }

    private void reportFailure() {
        Throwable unreported = failure;
        failure = null;
        Closing.rethrow(unreported);
    }
}
