package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Keeper;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.effect.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the upstream's resources open for a concurrent step, in one run. As a rule the upstream waits for the step
 * before it closes one. When the step is paused or failing, the resource is overdue, and the step closes it later.
 * Only the thread that drives the upstream calls this.
 */
public abstract class Custody implements Keeper {
    private final List<AutoCloseable> overdue = new ArrayList<>();
    private Keeper next = NONE;
    private boolean sideInput;
    private boolean failing;
    private boolean workEnded;

    /** Met while the upstream waited, and kept from it, because a {@code recover} there would take it for its own. */
    private @Nullable Throwable failure;

    /** Waits until every element received has been handled; {@code false} if the step is paused or stopped first. */
    protected abstract boolean finishAll();

    /** Waits until no other thread works on an element, although the step is paused. */
    protected void finishWorkers() {}

    protected abstract boolean isCancelled();

    /** Opens {@code upstream} in this custody. */
    final <T extends @Nullable Object> Driver open(Stage<T> upstream, Sink<? super T> inlet, Run run) {
        sideInput = run.isSideInput();
        next = run.keeper();
        Driver driver = upstream.open(inlet, run.keptBy(this));
        return new Driver() {
            @Override
            public boolean drive() {
                try {
                    boolean exhausted = driver.drive();
                    checkIntact();
                    return exhausted;
                } catch (Throwable thrown) {
                    failing = true;
                    throwFailureBefore(thrown);
                    throw thrown;
                }
            }

            @Override
            public void close() {
                Closing.closeThen(driver, () -> throwFailureBefore(null));
            }
        };
    }

    /** {@code upstream} in this custody, for a terminal to run once. */
    public final <T extends @Nullable Object> Stage<T> over(Stage<T> upstream) {
        return new InCustody<T>(upstream, this);
    }

    /** Throws a failure that the upstream was not told of. The step calls it before it takes on more work. */
    protected final void checkIntact() {
        Closing.throwAsItIs(failure);
    }

    @Override
    public final boolean settle(boolean mayPause) {
        if (attempt(mayPause)) {
            closeOverdue();
            return next.settle(mayPause && !sideInput);
        }
        return !mayPause;
    }

    @Override
    public final void release(AutoCloseable resource) {
        overdue.add(resource);
        // A wait would only fail on an interrupted thread.
        if (workEnded || (!Thread.currentThread().isInterrupted() && attempt(/* mayPause= */ true))) {
            closeOverdue();
        }
    }

    @Override
    public final boolean isStopping() {
        return failure != null || isCancelled() || next.isStopping();
    }

    final boolean hasOverdue() {
        return !overdue.isEmpty();
    }

    /** For when every element so far has been handled. */
    final void closeOverdue() {
        List<AutoCloseable> due = List.copyOf(overdue);
        overdue.clear();
        Closing.each(due, next::release);
    }

    /** For when the workers have ended; from then on nothing is held back. */
    public final void end() {
        workEnded = true;
        closeOverdue();
    }

    private boolean attempt(boolean mayPause) {
        if (failing) {
            return false;
        }
        try {
            if (finishAll()) {
                return true;
            }
            if (!mayPause) {
                finishWorkers();
            }
        } catch (Throwable thrown) {
            failing = true;
            failure = thrown;
        }
        return false;
    }

    /** The step's failure is that of an earlier element than the upstream's. */
    private void throwFailureBefore(@Nullable Throwable later) {
        Throwable first = failure;
        failure = null;
        if (first != null
                && later != null
                && !(later instanceof CancellationException || Failures.isInterrupt(later))) {
            Failures.suppress(first, later);
        }
        Closing.throwAsItIs(first);
    }
}
