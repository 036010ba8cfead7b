package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.effect.Failures;
import org.jspecify.annotations.Nullable;

/** Drives a stage, and keeps the series that it is in the middle of on the heap. */
final class SeriesDriver<T extends @Nullable Object> extends Driver {
    private final Sink<? super T> downstream;
    private final Run run;
    private @Nullable Stage<T> due;
    private @Nullable Itinerary<T> innermost;
    private @Nullable Driver current;

    SeriesDriver(Stage<T> stage, Sink<? super T> downstream, Run run) {
        this.due = stage;
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean drive() {
        while (current == null || current.drive()) {
            Closing.close(release());
            Stage<T> leaf = nextLeaf();
            if (leaf == null) {
                return innermost == null;
            }
            current = leaf.open(downstream, run);
        }
        return false;
    }

    /** Returns the next stage that is no series; or null at the end, and while an itinerary is not ready. */
    private @Nullable Stage<T> nextLeaf() {
        Stage<T> stage = due;
        due = null;
        while (true) {
            if (stage != null) {
                Itinerary<T> itinerary = stage.itinerary(run);
                if (itinerary == null) {
                    return stage;
                }
                enter(itinerary, stage.given());
            }
            Itinerary<T> itinerary = innermost;
            if (itinerary == null || !itinerary.isReady()) {
                return null;
            }
            stage = itinerary.next();
            if (stage == null || itinerary.spent) {
                leave(itinerary);
            }
        }
    }

    private void enter(Itinerary<T> itinerary, @Nullable Given given) {
        if (given != null) {
            run.holdResource();
        }
        itinerary.given = given;
        itinerary.outer = innermost;
        innermost = itinerary;
    }

    private void leave(Itinerary<T> itinerary) {
        innermost = itinerary.outer;
        if (itinerary.spent || itinerary.given == null) {
            itinerary.close();
        } else {
            Closing.inTurn(() -> Given.closeUnclaimed(itinerary.given), itinerary::close);
        }
    }

    @Override
    public void close() {
        if (due != null) {
            Given.closeUnclaimed(due.given());
        }
        Throwable first = null;
        while (current != null || innermost != null) {
            try {
                closeInnermost();
            } catch (Throwable failure) {
                first = first == null ? failure : first;
                Failures.suppress(first, failure);
            }
        }
        Closing.rethrow(first);
    }

    private void closeInnermost() {
        Itinerary<T> itinerary = innermost;
        if (current != null || itinerary == null) {
            Closing.close(release());
        } else {
            leave(itinerary);
        }
    }

    private @Nullable Driver release() {
        Driver open = current;
        current = null;
        return open;
    }
}
