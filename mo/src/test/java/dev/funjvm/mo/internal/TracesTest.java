package dev.funjvm.mo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.effect.Promise;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TracesTest {
    @Test
    void aFailureShowsEachWaiterInTurnAndStaysWhatItWas() {
        Throwable failure = catchThrowable(TracesTest::outer);
        assertThat(failure).isExactlyInstanceOf(NumberFormatException.class).hasMessage("For input string: \"x\"");
        assertThat(methodsOf(failure)).containsSubsequence("parseInt", "awaitedBy", "inner", "awaitedBy", "outer");
    }

    @Test
    void aSharedFailureDoesNotGrow() {
        Exception failure = new IllegalStateException();
        Promise<Object> cached = Promise.err(failure);
        List<Integer> lengths = Stream.generate(() -> {
                    Promise.of(cached::join).joinCatching();
                    return failure.getStackTrace().length;
                })
                .limit(100)
                .toList();
        assertThat(lengths).containsOnly(lengths.get(0));
    }

    @Test
    void anExceptionWithoutATraceGetsNone() {
        Exception bare = new Exception();
        bare.setStackTrace(new StackTraceElement[0]);
        Promise.err(bare).joinCatching();
        assertThat(bare.getStackTrace()).isEmpty();
    }

    private static int outer() {
        return Promise.of(TracesTest::inner).join();
    }

    private static int inner() {
        return Promise.of(() -> Integer.parseInt("x")).join();
    }

    private static List<String> methodsOf(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .toList();
    }
}
