package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class UncheckedTest {
    @Test
    void everyAdapterWrapsACheckedException() {
        IOException failure = new IOException();
        assertThat(callsThrowing(failure))
                .allSatisfy(call -> assertThatThrownBy(call::run)
                        .isInstanceOf(UncheckedIOException.class)
                        .hasCause(failure));
    }

    @Test
    void everyAdapterPassesAnUncheckedExceptionOn() {
        RuntimeException failure = new IllegalStateException();
        assertThat(callsThrowing(failure))
                .allSatisfy(call -> assertThatThrownBy(call::run).isSameAs(failure));
    }

    @Test
    void everyAdapterKeepsAnInterrupt() {
        assertThat(callsThrowing(new InterruptedException())).allSatisfy(call -> {
            assertThatThrownBy(call::run).isInstanceOf(UncheckedException.class);
            assertThat(Thread.interrupted()).isTrue();
        });
    }

    private static List<Runnable> callsThrowing(Exception failure) {
        ThrowingSupplier<Boolean> fail = () -> {
            throw failure;
        };
        return List.of(
                () -> assertThat(Unchecked.function(x -> fail.get()).apply(1)).isTrue(),
                () -> assertThat(Unchecked.supplier(fail).get()).isTrue(),
                () -> assertThat(Unchecked.predicate(x -> fail.get()).test(1)).isTrue(),
                () -> Unchecked.consumer(x -> fail.get()).accept(1),
                Unchecked.runnable(fail::get));
    }
}
