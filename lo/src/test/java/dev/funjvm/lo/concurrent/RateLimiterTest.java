package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RateLimiterTest extends ConcurrentTestBase {
    private final RateLimiter limiter = RateLimiter.of(1, millis(100), clock);

    private Workers.Job<Long> waiting() {
        return workers.start(() -> {
                    limiter.acquire();
                    return clock.elapsed().toMillis();
                })
                .onceBlocked();
    }

    @Test
    void eachCallerGoesOnAsEarlyAsTheSlidingWindowAllows() throws Exception {
        Random random = new Random(1);
        for (int permits = 1; permits <= 5; permits++) {
            ManualClock time = ManualClock.skippingSleep();
            RateLimiter quota = RateLimiter.of(permits, millis(100), time);
            List<Long> taken = new ArrayList<>();
            for (int call = 0; call < 300; call++) {
                time.advance(millis(random.nextInt(10) == 0 ? 250 : random.nextInt(30)));
                long asked = time.elapsed().toMillis();
                long allowed = call < permits ? asked : Math.max(asked, taken.get(call - permits) + 100);
                if (random.nextBoolean() || !quota.tryAcquire()) {
                    quota.acquire();
                }
                taken.add(time.elapsed().toMillis());
                assertThat(taken.get(call)).isEqualTo(allowed);
            }
        }
    }

    @Test
    void threadsAndStartedRunsAreServedInOneOrder() throws Exception {
        limiter.acquire();
        Workers.Job<Long> first = waiting();
        SelectRun<Duration> second = limiter.start(clock, ready -> {});
        Workers.Job<Long> third = waiting();
        advanceTo(100);
        assertThat(first.get()).isEqualTo(100);
        assertThatThrownBy(second::result).isInstanceOf(IllegalStateException.class);
        advanceTo(500);
        assertThat(limiter.tryAcquire()).as("overtakes").isFalse();
        assertThat(second.result()).isEqualTo(millis(500));
        clock.awaitAlarms(1);
        advanceTo(599);
        assertThat(clock.pendingAlarms())
                .as("the late permit counts from when it was taken")
                .isOne();
        advanceTo(600);
        assertThat(third.get()).isEqualTo(600);
    }

    @Test
    void anInterruptedWaiterUsesNoPermitWhereverItStands() throws Exception {
        limiter.acquire();
        List<Workers.Job<Long>> line = Stream.generate(this::waiting).limit(3).toList();
        for (Workers.Job<Long> leaver : List.of(line.get(1), line.get(0))) {
            leaver.thread().interrupt();
            assertThat(leaver.failure()).isInstanceOf(InterruptedException.class);
        }
        clock.awaitAlarms(1);
        advanceTo(100);
        assertThat(line.get(2).get()).isEqualTo(100);
    }

    @Test
    void aCallerThatIsInterruptedAlreadyUsesNoPermit() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(limiter::acquire).isInstanceOf(InterruptedException.class);
        assertThat(limiter.tryAcquire()).isTrue();
    }

    @Test
    void aWithdrawnRunUsesNoPermitAndLeavesNoAlarm() {
        SelectRun<Duration> ready = limiter.start(clock, run -> {});
        assertThat(ready.withdraw()).isTrue();
        assertThatThrownBy(ready::result).isInstanceOf(CancellationException.class);
        assertThat(limiter.tryAcquire()).isTrue();
        assertThat(limiter.start(clock, run -> {}).withdraw()).isTrue();
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aLongLineOfRunsThatTakeTheirPermitsInTheCallbackNeedsNoDeepStack() {
        RateLimiter wide = RateLimiter.of(Integer.MAX_VALUE, millis(100), clock);
        SelectRun<Duration> first = wide.start(clock, run -> {});
        List<Duration> waits = new ArrayList<>();
        for (int i = 0; i < 50_000; i++) {
            wide.start(clock, run -> waits.add(run.result()));
        }
        first.withdraw();
        assertThat(waits).hasSize(50_000);
    }

    @Test
    void aClockThatFailsFailsOnlyItsWaiter() {
        AlarmClock broken = new AlarmClock() {
            @Override
            public long nanoTime() {
                return 0;
            }

            @Override
            public Alarm scheduleAt(long nanoTime, Runnable task) {
                throw new ArithmeticException();
            }
        };
        RateLimiter quota = RateLimiter.of(1, millis(100));
        quota.start(clock, run -> {}).result();
        assertThatThrownBy(quota.start(broken, run -> {})::result).isInstanceOf(ArithmeticException.class);
        advanceTo(100);
        assertThat(quota.tryAcquire()).isTrue();
    }

    @Test
    void manyThreadsOnTheSystemClockKeepTheRate() {
        RateLimiter quota = RateLimiter.of(10, millis(20));
        long start = System.nanoTime();
        var unused = Parallel.times(60, 8, workers, call -> {
            quota.acquire();
            return call;
        });
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(millis(100));
    }

    @Test
    void extremeSettingsWorkAndBadOnesAreNamed() {
        RateLimiter once = RateLimiter.of(1, Duration.ofSeconds(Long.MAX_VALUE));
        assertThat(List.of(once.tryAcquire(), once.tryAcquire())).containsExactly(true, false);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RateLimiter.of(0, millis(1)))
                .withMessageContainingAll("permits", "0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RateLimiter.of(1, Duration.ZERO))
                .withMessage("per must be positive, but is PT0S");
    }
}
