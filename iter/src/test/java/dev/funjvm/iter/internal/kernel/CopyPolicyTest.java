package dev.funjvm.iter.internal.kernel;

import static dev.funjvm.iter.testing.Callers.calledFromCopy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Many suites make their checks inside {@link CopyPolicy#during}, and would pass if it skipped them. */
class CopyPolicyTest {
    @Test
    void runsTheActionUnderThePolicy() {
        List<Boolean> copies = new ArrayList<>();
        Runnable probe = () -> Seq.of(1).forEach(n -> copies.add(calledFromCopy()));
        CopyPolicy.NEVER.during(() -> {
            CopyPolicy.ALWAYS.during(probe);
            probe.run();
        });
        assertThat(copies).containsExactly(true, false);
    }
}
