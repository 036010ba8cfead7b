package dev.funjvm.lo.internal.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.lo.concurrent.ChannelLoad;
import dev.funjvm.lo.concurrent.DispatchStrategy;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WeightedChoiceTest {
    private static final ChannelLoad FREE = new ChannelLoad(0, true, false);
    private static final ChannelLoad FULL = new ChannelLoad(1, false, false);
    private static final ChannelLoad CLOSED = new ChannelLoad(0, false, true);

    private final DispatchStrategy<String> strategy =
            DispatchStrategy.weightedRandom(List.of(0, 1, 1000), new SplittableRandom(1));

    @Test
    void prefersAnOutputWithRoomAndThenAnOpenOne() {
        assertThat(choose(FREE, FREE, FULL)).isEqualTo(1);
        assertThat(choose(FREE, FULL, CLOSED)).isEqualTo(1);
    }

    @Test
    void neverChoosesAnOutputWithoutWeight() {
        assertThat(choose(FREE, CLOSED, CLOSED)).isIn(1, 2);
    }

    @Test
    void refusesAnotherNumberOfOutputs() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> choose(FREE, FREE))
                .withMessage("there are 3 weights for 2 outputs");
    }

    private int choose(ChannelLoad... outputs) {
        return strategy.choose("element", 0, List.of(outputs));
    }
}
