package dev.funjvm.lo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.funjvm.iter.Seq;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FunctionsTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void racingThreadsComputeEachResultOnce() {
        Function<Integer, Object> memoized = Functions.memoize(n -> {
            calls.incrementAndGet();
            return new Object();
        });
        List<List<Object>> results = Seq.repeat(Numbers.range(0, 500), 4)
                .mapConcurrent(4, keys -> Lists.map(keys, memoized))
                .toList();
        assertThat(Lists.distinct(results)).hasSize(1);
        assertThat(calls).hasValue(500);
    }

    @Test
    void aSlowArgumentDoesNotHoldUpAnother() {
        CyclicBarrier bothInside = new CyclicBarrier(2);
        Function<String, Integer> memoized =
                Functions.memoize(key -> Values.must(() -> bothInside.await(1, TimeUnit.MINUTES)));
        // These two have the same hash code.
        assertThat(Seq.of("Aa", "BB").mapConcurrent(2, memoized::apply).toList())
                .containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void aMemoizedFunctionMayCallItself() {
        AtomicReference<Function<Integer, Long>> fibonacci = new AtomicReference<>();
        fibonacci.set(Functions.memoize(n -> n < 2
                ? (long) n
                : fibonacci.get().apply(n - 1) + fibonacci.get().apply(n - 2)));
        assertThat(fibonacci.get().apply(90)).isEqualTo(2880067194370816120L);
    }

    @Test
    void askingForItsOwnResultIsRefused() {
        AtomicReference<Supplier<Object>> circular = new AtomicReference<>();
        circular.set(Functions.lazy(() -> circular.get().get()));
        assertThatIllegalStateException().isThrownBy(circular.get()::get).withMessageContaining("its own result");
    }

    @Test
    void nullIsRememberedButAFailureIsNot() {
        Function<String, String> memoized = Functions.memoize(key -> {
            if (calls.incrementAndGet() == 1) {
                throw new IllegalStateException("first call");
            }
            return key;
        });
        assertThatIllegalStateException().isThrownBy(() -> memoized.apply(null)).withMessage("first call");
        assertThat(memoized.apply(null)).isNull();
        assertThat(memoized.apply(null)).isNull();
        assertThat(calls).hasValue(2);
    }

    @Test
    void debugPrintsToStandardError() {
        PrintStream original = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            Functions.debug("sum", Functions.debug(4));
        } finally {
            System.setErr(original);
        }
        assertThat(printed.toString(UTF_8).lines()).containsExactly("4", "sum: 4");
    }

    @Test
    void tapShowsTheValueAndReturnsIt() {
        List<String> seen = new ArrayList<>();
        assertThat(Functions.tap("a", seen::add)).isEqualTo("a");
        assertThat(seen).containsExactly("a");
    }
}
