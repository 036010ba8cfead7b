package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AlarmClockTest extends ConcurrentTestBase {
    @Test
    void manualAlarmsRingInOrderIncludingThoseSetOnTheWay() {
        List<String> log = new ArrayList<>();
        clock.schedule(millis(30), () -> log.add(stamped("c")));
        clock.schedule(millis(30), () -> log.add(stamped("d")));
        clock.schedule(millis(10), () -> clock.schedule(millis(10), () -> log.add(stamped("b"))));
        clock.schedule(Duration.ofSeconds(Long.MAX_VALUE), () -> log.add("never"));
        advanceTo(50);
        assertThat(log).containsExactly("b@20", "c@30", "d@30");
        assertThat(clock.elapsed()).isEqualTo(millis(50));
    }

    @Test
    void theSystemClockRingsAnEarlyAlarmBeforeALateOneAndThenEndsItsThread() throws Exception {
        AlarmClock system = AlarmClock.system(workers);
        Alarm late = system.schedule(Duration.ofDays(1), () -> {});
        CompletableFuture<Long> rung = new CompletableFuture<>();
        long due = system.nanoTime() + 1_000_000;
        Alarm early = system.scheduleAt(due, () -> rung.complete(system.nanoTime()));
        assertThat(rung.get()).isGreaterThanOrEqualTo(due);
        assertThat(early.cancel()).isFalse();
        assertThat(late.cancel()).isTrue();
    }

    @Test
    void waitForTestsALastTimeAtTheTimeout() throws Exception {
        ManualClock skipping = ManualClock.skippingSleep();
        List<Long> polls = new ArrayList<>();
        assertThat(Timing.waitFor(
                        millis(25),
                        millis(10),
                        skipping,
                        () -> !polls.add(skipping.elapsed().toMillis())))
                .isFalse();
        assertThat(polls).containsExactly(0L, 10L, 20L, 25L);
    }

    @Test
    void anInterruptEndsWaitFor() throws Exception {
        var waiter = workers.start(() -> Timing.waitFor(millis(25), millis(10), clock, () -> false));
        clock.awaitAlarms(1);
        waiter.thread().interrupt();
        assertThat(waiter.failure()).isInstanceOf(InterruptedException.class);
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aManualClockShowsItsTimeAndCountsItsAlarms() {
        clock.schedule(millis(10), () -> {});
        clock.schedule(millis(2000), () -> {});
        advanceTo(1000);
        assertThat(clock.pendingAlarms()).isEqualTo(1);
        assertThat(clock).hasToString("ManualClock(PT1S)");
    }

    @Test
    void measureCountsOnlyTheTimeOfTheWork() {
        advanceTo(100);
        assertThat(Timing.measure(clock, () -> advanceTo(130))).isEqualTo(millis(30));
    }

    @Test
    void waitForWithAZeroTimeoutAnswersAtOnce() throws Exception {
        assertThat(Timing.waitFor(Duration.ZERO, millis(10), () -> true)).isTrue();
        assertThat(Timing.waitFor(Duration.ZERO, millis(10), () -> false)).isFalse();
    }

    @Test
    void anInterruptedThreadNeitherWaitsNorSleeps() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Timing.waitFor(millis(25), millis(10), clock, () -> true))
                .isInstanceOf(InterruptedException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> ManualClock.skippingSleep().sleep(millis(10)))
                .isInstanceOf(InterruptedException.class);
    }
}
