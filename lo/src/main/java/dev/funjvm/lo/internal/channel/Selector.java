package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.effect.Promise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes exactly one of some sends and receives happen.
 *
 * <p>It tries them in random order, one lock at a time, which is all that a busy select costs. If none is ready, it
 * locks all their channels, looks again, and lines up in each. So a select never takes a partner while it can be taken
 * itself, and two selects need no more than one compare-and-set to agree.
 */
public record Selector<R extends @Nullable Object>(List<SelectCase<?, R>> cases, Dice dice) {
    /** Handles a case that is ready. The fallback is used only if there was a moment at which none was. */
    public R nowOr(Supplier<? extends R> fallback) {
        Happened<?, R> ready = attemptOrLineUp(null, /* reserves= */ false);
        return ready == null ? fallback.get() : ready.handle();
    }

    /** Waits for a case and handles it. */
    public R await(@Nullable SelectTimeout<R> timeout) throws InterruptedException {
        Interruption.check();
        Happened<?, R> happened = attemptEach(/* reserves= */ false);
        if (happened == null) {
            happened = block(timeout == null ? Deadline.NEVER : timeout.fromNow());
        }
        return happened == null ? requireNonNull(timeout).handler().get() : happened.handle();
    }

    /** Makes a case happen if one is ready. Otherwise it returns null, having taken {@code places} if they are given. */
    @Nullable
    Happened<?, R> attemptOrLineUp(@Nullable Places<R> places, boolean reserves) {
        Happened<?, R> happened;
        do {
            happened = attemptEach(reserves);
        } while (happened == null && !lineUpUnlessReady(places));
        return happened;
    }

    private @Nullable Happened<?, R> block(Deadline deadline) throws InterruptedException {
        if (deadline.hasPassed()) {
            return attemptOrLineUp(null, /* reserves= */ false);
        }
        BlockingWait wait = new BlockingWait();
        Places<R> places = new Places<R>(wait);
        while (!lineUpUnlessReady(places)) {
            Happened<?, R> ready = attemptEach(/* reserves= */ false);
            if (ready != null) {
                return ready;
            }
        }
        try {
            boolean servedAtOnce = !cases.isEmpty() && cases.get(0).channel().spinFor(wait);
            return servedAtOnce || wait.park(deadline, pumps()) ? places.served() : null;
        } finally {
            places.leave();
        }
    }

    private List<Promise<?>> pumps() {
        List<Promise<?>> pumps = new ArrayList<>();
        cases.forEach(selectCase -> pumps.addAll(selectCase.channel().pumps()));
        return pumps;
    }

    /** Shuffles as it goes. Going round from a random start would favor a case that follows idle ones. */
    private @Nullable Happened<?, R> attemptEach(boolean reserves) {
        int[] untried = new int[cases.size()];
        Arrays.setAll(untried, at -> at);
        for (int left = untried.length; left > 0; left--) {
            int pick = left == 1 ? 0 : dice.nextInt(left);
            Happened<?, R> happened = cases.get(untried[pick]).attempt(reserves);
            if (happened != null) {
                return happened;
            }
            untried[pick] = untried[left - 1];
        }
        return null;
    }

    /** Tells whether no case was ready. It serves nobody, so releasing one lock runs no callback under another. */
    private boolean lineUpUnlessReady(@Nullable Places<R> places) {
        List<ChannelCore<?>> channels = channelsInLockOrder();
        channels.forEach(channel -> channel.line.lock());
        try {
            for (SelectCase<?, R> selectCase : cases) {
                if (selectCase.channel().isReady(selectCase.isSend())) {
                    return false;
                }
            }
            if (places != null) {
                cases.forEach(places::take);
            }
        } finally {
            channels.forEach(channel -> channel.line.unlock());
        }
        channels.forEach(ChannelCore::signalDemand);
        return true;
    }

    /** Names each channel once. Selects lock their channels in the same order, and so cannot deadlock. */
    private List<ChannelCore<?>> channelsInLockOrder() {
        ChannelCore<?>[] all = new ChannelCore<?>[cases.size()];
        Arrays.setAll(all, at -> cases.get(at).channel());
        Arrays.sort(all, (one, other) -> Long.compare(one.number, other.number));
        List<ChannelCore<?>> distinct = new ArrayList<>(all.length);
        for (int at = 0; at < all.length; at++) {
            if (at == 0 || all[at] != all[at - 1]) {
                distinct.add(all[at]);
            }
        }
        return distinct;
    }
}
