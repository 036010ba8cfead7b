package dev.funjvm.mo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class YieldBanTest {
    private static final long MILLISECOND = 1_000_000;
    private static final long SLICE = 3 * MILLISECOND;
    private static final long SECOND = 1_000 * MILLISECOND;

    /** The origin of nanoTime is arbitrary, so the times wrap around. */
    private long now = Long.MAX_VALUE - SECOND;

    private final YieldBan ban = new YieldBan(now - SECOND);

    private void yieldFor(long nanos) {
        ban.record(now, now + nanos);
        now += nanos;
    }

    private long sitOutBan() {
        long start = now;
        while (ban.holdsAt(now)) {
            now += MILLISECOND;
        }
        return now - start;
    }

    @Test
    void aQuickYieldBansNothing() {
        yieldFor(50_000);
        assertThat(sitOutBan()).isZero();
    }

    @Test
    void threadsThatLoseTheirCoresTogetherAreBannedForAsLongAsThatTook() {
        for (int thread = 0; thread < 8; thread++) {
            ban.record(now, now + SLICE);
        }
        now += SLICE;
        assertThat(sitOutBan()).isEqualTo(SLICE);
    }

    @Test
    void onBusyCoresYieldsTakeLittleOfTheTimeAndTheBanStaysShort() {
        long banned = 0;
        for (int loss = 0; loss < 50; loss++) {
            yieldFor(SLICE);
            long length = sitOutBan();
            assertThat(length).isLessThan(SECOND / 2);
            banned += length;
        }
        assertThat(banned).isGreaterThan(100 * 50 * SLICE);
    }

    @Test
    void rareLossesShrinkTheBanAgain() {
        for (long goodTime : new long[] {0, SECOND}) {
            for (int loss = 0; loss < 10; loss++) {
                now += goodTime;
                yieldFor(SLICE);
                sitOutBan();
            }
        }
        now += SECOND;
        yieldFor(SLICE);
        assertThat(sitOutBan()).isEqualTo(SLICE);
    }
}
