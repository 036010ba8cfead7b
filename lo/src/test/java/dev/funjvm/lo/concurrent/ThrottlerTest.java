package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottlerTest extends ConcurrentTestBase {
    private final List<String> log = new ArrayList<>();
    private final Throttler.Builder builder = Throttler.builder(millis(100)).clock(clock);

    /** Submits each value at the time given before it. */
    private List<String> play(Throttler<Integer> throttler, int... timesAndValues) {
        for (int i = 0; i < timesAndValues.length; i += 2) {
            advanceTo(timesAndValues[i]);
            throttler.submit(timesAndValues[i + 1]);
        }
        advanceTo(1000);
        assertThat(clock.pendingAlarms()).isZero();
        return log;
    }

    private void show(Integer value) {
        log.add(stamped(value));
    }

    @Test
    void dropsAllButTheFirstOfAnInterval() {
        assertThat(play(builder.build(this::show), 0, 10, 20, 50, 99, 60, 100, 70))
                .containsExactly("10@0", "70@100");
    }

    @Test
    void deliversTheLatestWhenAsked() {
        assertThat(play(builder.deliverLatest().build(this::show), 0, 10, 20, 50, 40, 100))
                .containsExactly("10@0", "100@100");
    }

    @Test
    void aLateDeliveryOpensTheNextInterval() {
        assertThat(play(builder.deliverLatest().build(this::show), 0, 1, 50, 2, 110, 3))
                .containsExactly("1@0", "2@100", "3@200");
    }

    @Test
    void eachKeyHasItsOwnLimit() {
        assertThat(play(builder.limit(2).buildBy(n -> n % 2, this::show), 0, 1, 1, 3, 2, 5, 3, 2, 100, 7))
                .containsExactly("1@0", "3@1", "2@3", "7@100");
    }

    @Test
    void closeDeliversAHeldNullAndRemovesTheAlarm() {
        try (Throttler<Integer> throttler = builder.deliverLatest().build(this::show)) {
            throttler.submit(1);
            throttler.submit(null);
        }
        assertThat(log).containsExactly("1@0", "null@0");
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aSlowActionHoldsUpSubmittersOnceTheBacklogIsLong() throws Exception {
        Semaphore gate = new Semaphore(0);
        Throttler<Integer> throttler = builder.buildBy(n -> n, n -> gate.acquireUninterruptibly());
        workers.start(() -> throttler.submit(-1)).onceBlocked();
        IntStream.rangeClosed(0, 10_000).forEach(throttler::submit);
        var heldUp = workers.start(() -> throttler.submit(-2)).onceBlocked();
        assertThat(heldUp.result()).isNotDone();
        gate.release(20_000);
        assertThat(heldUp.get()).isTrue();
    }

    @Test
    void actionsFromManyThreadsNeverOverlap() throws Exception {
        int[] unguardedCount = {0};
        try (Throttler<Integer> throttler = builder.limit(30_000).build(value -> unguardedCount[0]++)) {
            for (int thread = 0; thread < 4; thread++) {
                workers.execute(() -> IntStream.range(0, 10_000).forEach(throttler::submit));
            }
            workers.awaitIdle();
        }
        assertThat(unguardedCount[0]).isEqualTo(30_000);
    }

    @Test
    void submitTellsWhetherTheValuePassed() {
        Throttler<Integer> throttler = builder.build(this::show);
        assertThat(throttler.submit(1)).isTrue();
        assertThat(throttler.submit(2)).isFalse();
    }

    @Test
    void resetDeliversTheHeldValueAndEndsTheInterval() {
        Throttler<Integer> throttler = builder.deliverLatest().build(this::show);
        throttler.submit(1);
        throttler.submit(2);
        throttler.reset();
        assertThat(play(throttler, 10, 3)).containsExactly("1@0", "2@0", "3@10");
    }

    @Test
    void cancelDropsTheHeldValueOfOneKeyOrOfAll() {
        Throttler<Integer> throttler = builder.deliverLatest().buildBy(n -> n % 2, this::show);
        List.of(1, 2, 3, 4).forEach(throttler::submit);
        assertThat(throttler.cancel(1)).isTrue();
        assertThat(throttler.cancel(1)).isFalse();
        assertThat(throttler.cancel(2)).isTrue();
        throttler.submit(5);
        assertThat(throttler.cancel()).isTrue();
        assertThat(throttler.cancel()).isFalse();
        assertThat(play(throttler)).containsExactly("1@0", "2@0");
    }

    @Test
    void flushDeliversTheHeldValueWithoutEndingTheInterval() {
        Throttler<Integer> throttler = builder.deliverLatest().build(this::show);
        throttler.submit(1);
        throttler.submit(2);
        throttler.flush();
        assertThat(play(throttler, 10, 3)).containsExactly("1@0", "2@0", "3@100");
    }

    @Test
    void aKeyThatChangesDuringItsIntervalIsStillForgotten() {
        List<Integer> key = new ArrayList<>();
        Throttler<Integer> throttler = builder.deliverLatest().buildBy(n -> key, this::show);
        List.of(1, 2).forEach(throttler::submit);
        key.add(0);
        assertThat(play(throttler)).containsExactly("1@0", "2@100");
    }

    /** The action for 0 takes 500 ms, during which 1 to 4 are submitted 100 ms apart; {@code meanwhile} follows. */
    private List<String> playSlowly(Throttler.Builder settings, Consumer<Throttler<Integer>> meanwhile) {
        AtomicReference<Throttler<Integer>> throttler = new AtomicReference<>();
        throttler.set(settings.build(value -> {
            show(value);
            if (value == 0) {
                for (int next = 1; next <= 4; next++) {
                    advanceTo(next * 100L);
                    throttler.get().submit(next);
                }
                advanceTo(500);
                meanwhile.accept(throttler.get());
            }
        }));
        return play(throttler.get(), 0, 0);
    }

    @Test
    void aSlowActionIsNotFollowedByABurst() {
        assertThat(playSlowly(builder.deliverLatest(), throttler -> {})).containsExactly("0@0", "1@500", "4@600");
    }

    @Test
    void aSlowActionIsFollowedByNoMoreThanTheLimit() {
        assertThat(playSlowly(builder.limit(2), throttler -> {})).containsExactly("0@0", "1@500", "2@500");
    }

    @Test
    void cancellingTheValuesBehindASlowActionFreesTheKey() {
        assertThat(playSlowly(builder.deliverLatest(), throttler -> {
                    throttler.cancel(1);
                    throttler.submit(5);
                }))
                .containsExactly("0@0", "5@500");
    }

    @Test
    void anIntervalCountsFromTheStartOfAnActionThatAnotherKeyHeldUp() {
        AtomicReference<Throttler<Integer>> throttler = new AtomicReference<>();
        throttler.set(builder.deliverLatest().buildBy(n -> n % 2, value -> {
            show(value);
            if (value == 0) {
                List.of(1, 3).forEach(throttler.get()::submit);
                advanceTo(90);
            }
        }));
        assertThat(play(throttler.get(), 0, 0)).containsExactly("0@0", "1@90", "3@190");
    }
}
