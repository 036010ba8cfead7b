package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UsingSourceTest {
    private final RuntimeException first = new IllegalStateException("first");
    private final RuntimeException second = new IllegalStateException("second");

    private static List<String> fail(RuntimeException failure) {
        throw failure;
    }

    @Test
    void aFailingCloseIsSuppressedByTheFirstFailure() {
        Seq<Object> seq = Seq.using(() -> "r", r -> fail(first), r -> fail(second));
        assertThatThrownBy(seq::count).isSameAs(first).hasSuppressedException(second);
    }

    @Test
    void theSameFailureTwiceIsNotSuppressedByItself() {
        Seq<Object> seq = Seq.using(() -> "r", r -> fail(first), r -> fail(first));
        assertThatThrownBy(seq::count).isSameAs(first).hasNoSuppressedExceptions();
    }

    @Test
    void everyResourceIsClosedEvenIfOneCloseFails() {
        Seq<Integer> inner = Seq.using(() -> "inner", r -> List.of(1, 2), r -> fail(first));
        Seq<Integer> outer = Seq.using(() -> "outer", r -> inner, r -> fail(second));
        assertThatThrownBy(outer::first).isSameAs(first).hasSuppressedException(second);
    }

    @Test
    void aResourceThatFailedToOpenOrWasNeverReachedIsNotClosed() {
        List<String> log = new ArrayList<>();
        Seq<String> broken = Seq.using(() -> fail(first), r -> r, log::addAll);

        assertThat(Seq.of("a").concat(broken).take(1).toList()).containsExactly("a");
        assertThatThrownBy(broken::count).isSameAs(first);
        assertThat(log).isEmpty();
    }
}
