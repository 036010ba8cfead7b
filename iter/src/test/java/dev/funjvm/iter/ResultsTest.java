package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private final Exception first = new IOException("first");
    private final Exception second = new IOException("second");
    private final List<Result<String>> mixed =
            List.of(Result.ok("a"), Result.err(first), Result.ok(null), Result.err(second));

    @Test
    void partitionReadsTheResultsOnce() {
        assertThat(Results.partition(Seq.once(mixed.iterator())))
                .isEqualTo(Tuple2.of(Arrays.asList("a", null), List.of(first, second)));
    }

    @Test
    void sequenceAllReportsEveryErrorAndChangesNone() {
        assertThat(Results.sequenceAll(mixed).error().orElseThrow())
                .hasMessage("2 of 4 failed")
                .hasSuppressedException(second)
                .cause()
                .isSameAs(first)
                .hasNoSuppressedExceptions();
    }

    @Test
    void sequenceStopsAtTheFirstErrorAndClosesTheSource() {
        List<String> log = new ArrayList<>();
        Seq<String> source = Seq.of("1", "x", "3").peek(log::add).onFinish(() -> log.add("closed"));
        assertThat(Result.sequence(source.mapCatching(Integer::parseInt)).isErr())
                .isTrue();
        assertThat(log).containsExactly("1", "x", "closed");
    }
}
