package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.effect.Failures;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The wait of a select that blocks no thread. Its owner is called back, and then takes the result or withdraws. */
@SuppressWarnings("serial") // Never serialized.
public final class CallbackWait<R extends @Nullable Object> extends Wait {
    private enum Ending {
        TIMEOUT,
        WITHDRAWAL
    }

    private enum Claim {
        OPEN,
        RESULT,
        WITHDRAWAL
    }

    private final Places<R> places = new Places<R>(this);
    private final AtomicReference<Claim> claim = new AtomicReference<>(Claim.OPEN);
    private final @Nullable SelectTimeout<R> timeout;
    private final Runnable onReady;

    /** Published by the end of the wait. */
    private @Nullable Happened<?, R> readyAtStart;

    private volatile Runnable withdrawAlarm = () -> {};

    public CallbackWait(@Nullable SelectTimeout<R> timeout, Runnable onReady) {
        this.timeout = timeout;
        this.onReady = onReady;
    }

    public void start(Selector<R> selector) {
        Deadline deadline = timeout == null ? Deadline.NEVER : timeout.fromNow();
        boolean mayWait = !deadline.hasPassed();
        Happened<?, R> ready = selector.attemptOrLineUp(mayWait ? places : null);
        if (ready != null) {
            readyAtStart = ready;
            endAndWake(ready);
        } else if (!mayWait) {
            endAndWake(Ending.TIMEOUT);
        } else if (timeout != null) {
            setAlarm(deadline);
        }
    }

    public R result() {
        if (!hasEnded()) {
            throw new IllegalStateException("no case has happened yet; ask for the result once onReady is called");
        }
        if (endedBy(Ending.WITHDRAWAL) || !claim.compareAndSet(Claim.OPEN, Claim.RESULT)) {
            throw claim.get() == Claim.RESULT
                    ? new IllegalStateException("the result has been taken already")
                    : new CancellationException("the select was withdrawn");
        }
        Happened<?, R> happened = happened();
        return happened == null ? requireNonNull(timeout).handler().get() : happened.handle();
    }

    public boolean withdraw() {
        if (end(Ending.WITHDRAWAL)) {
            release();
            return true;
        }
        Happened<?, R> happened = happened();
        if (happened != null && !happened.canBeUndone()) {
            return false;
        }
        if (claim.compareAndSet(Claim.OPEN, Claim.WITHDRAWAL) && happened != null) {
            happened.undo();
        }
        return claim.get() == Claim.WITHDRAWAL;
    }

    @Override
    void wake() {
        try {
            try {
                release();
            } finally {
                onReady.run();
            }
        } catch (Throwable failure) {
            // This thread is a partner's, whose own send or receive has succeeded.
            Failures.report(failure);
        }
    }

    private @Nullable Happened<?, R> happened() {
        return readyAtStart == null ? places.served() : readyAtStart;
    }

    private void endAndWake(Object reason) {
        if (end(reason)) {
            wake();
        }
    }

    private void setAlarm(Deadline deadline) {
        try {
            withdrawAlarm = deadline.onPassing(() -> endAndWake(Ending.TIMEOUT));
        } catch (RuntimeException | Error fromClock) {
            if (end(Ending.WITHDRAWAL)) {
                release();
                throw fromClock;
            }
            Failures.report(fromClock);
        }
        // A partner that came meanwhile found no alarm to cancel.
        if (hasEnded()) {
            release();
        }
    }

    private void release() {
        places.leave();
        withdrawAlarm.run();
    }
}
