package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.time.Claim;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.StartedWait;
import dev.funjvm.mo.effect.Failures;
import org.jspecify.annotations.Nullable;

/** The wait of a select that blocks no thread. Its owner may yet withdraw, so a receive only reserves an element. */
@SuppressWarnings("serial") // Never serialized.
public final class CallbackWait<R extends @Nullable Object> extends Wait implements StartedWait<R> {
    private enum Ending {
        TIMEOUT,
        WITHDRAWAL
    }

    private final Places<R> places = new Places<R>(this);
    private final Claim claim = new Claim();
    private final Selector<R> selector;
    private final @Nullable SelectTimeout<R> timeout;
    private final Runnable onReady;

    /** Published by the end of the wait. */
    private @Nullable Happened<?, R> readyAtStart;

    private volatile Runnable withdrawAlarm = () -> {};

    public CallbackWait(Selector<R> selector, @Nullable SelectTimeout<R> timeout, Runnable onReady) {
        this.selector = selector;
        this.timeout = timeout;
        this.onReady = onReady;
    }

    @Override
    public void start() {
        Deadline deadline = timeout == null ? Deadline.NEVER : timeout.fromNow();
        boolean mayWait = !deadline.hasPassed();
        Happened<?, R> ready = selector.attemptOrLineUp(mayWait ? places : null, /* reserves= */ true);
        if (ready != null) {
            readyAtStart = ready;
            endAndWake(ready);
        } else if (!mayWait) {
            endAndWake(Ending.TIMEOUT);
        } else if (!deadline.isNever()) {
            setAlarm(deadline);
        }
    }

    @Override
    public R result() {
        claim.take(hasEnded() && !endedBy(Ending.WITHDRAWAL));
        Happened<?, R> happened = happened();
        return happened == null ? requireNonNull(timeout).handler().get() : happened.handleReserved();
    }

    @Override
    public boolean withdraw() {
        Happened<?, R> happened = end(Ending.WITHDRAWAL) ? null : happened();
        return happened == null
                ? claim.withdraw(this::release)
                : !happened.hasDelivered() && claim.withdraw(happened::cancelReservation);
    }

    @Override
    boolean reserves() {
        return true;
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
