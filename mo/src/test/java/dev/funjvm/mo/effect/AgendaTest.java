package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AgendaTest {
    @Test
    void recursionThroughSettledPromisesStaysOffTheStack() {
        assertThat(countDown(100_000).join()).isZero();
    }

    @Test
    void aDeepStepCanStillWaitForWhatItChains() {
        assertThat(depthByJoining(100)).isEqualTo(100);
    }

    private static Promise<Integer> countDown(int n) {
        return n == 0 ? Promise.ok(0) : Promise.ok(n - 1).flatMap(AgendaTest::countDown);
    }

    private static int depthByJoining(int n) {
        return n == 0 ? 0 : Promise.ok(n - 1).map(AgendaTest::depthByJoining).join() + 1;
    }
}
