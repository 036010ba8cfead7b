package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeqSpliteratorTest {
    private final List<String> log = new ArrayList<>();
    private final Seq<String> logged = Seq.of("a", "b", "c").peek(log::add).onFinish(() -> log.add("closed"));

    @Test
    void aStreamIsLazyAndClosingItEndsTheRun() {
        try (Stream<String> stream = logged.toStream()) {
            assertThat(log).isEmpty();
            assertThat(stream.findFirst()).contains("a");
        }
        assertThat(log).containsExactly("a", "closed");
    }

    @Test
    void aFailureInTheStreamEndsTheRun() {
        assertThatThrownBy(() -> logged.toStream().map(Integer::parseInt).findFirst())
                .isInstanceOf(NumberFormatException.class);
        assertThat(log).containsExactly("a", "closed");
    }

    @Test
    void bulkUseGoesOnWherePullingStopped() {
        Spliterator<String> spliterator = logged.spliterator();
        assertThat(spliterator.tryAdvance(s -> log.add("one"))).isTrue();
        spliterator.forEachRemaining(s -> log.add("rest"));
        assertThat(spliterator.tryAdvance(log::add)).isFalse();
        assertThat(log).containsExactly("a", "one", "b", "rest", "c", "rest", "closed");
    }

    @Test
    void bulkUseNeedsNoThreadForAProducer() {
        Seq<Thread> threads = Seq.produce(out -> out.emit(Thread.currentThread()));
        assertThat(threads.toStream().toList()).containsExactly(Thread.currentThread());
    }

    @Test
    void parallelStreamsKeepTheOrderBothWays() {
        List<Integer> numbers = IntSeq.range(0, 5000).boxed().toList();
        assertThat(Seq.from(numbers).toStream().parallel().toList()).isEqualTo(numbers);
        assertThat(Seq.fromStream(numbers.parallelStream()).toList()).isEqualTo(numbers);
    }
}
