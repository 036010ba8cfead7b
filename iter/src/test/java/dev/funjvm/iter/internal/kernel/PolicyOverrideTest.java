package dev.funjvm.iter.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Many suites make their checks inside {@link CopyPolicy#during}, and would pass if it skipped them. */
class PolicyOverrideTest {
    @Test
    void runsTheActionUnderThePolicy() {
        List<Boolean> copies = new ArrayList<>();
        Runnable probe = () -> copies.add(CopyPolicy.copiesFor(/* hot= */ false) != null);

        CopyPolicy.NEVER.during(() -> {
            CopyPolicy.ALWAYS.during(probe);
            probe.run();
        });

        assertThat(copies).containsExactly(true, false);
    }
}
