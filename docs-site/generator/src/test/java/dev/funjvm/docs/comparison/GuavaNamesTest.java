package dev.funjvm.docs.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CaseFormat;
import com.google.common.base.Optional;
import com.google.common.base.Supplier;
import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.io.CharSource;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Strings;
import java.io.IOException;
import java.io.StringReader;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each of Guava's names on the comparison page exists, and does the job of its row. */
class GuavaNamesTest {
    private final Seq<Integer> ours = Seq.of(1, 2, 3);
    private final FluentIterable<Integer> theirs = FluentIterable.from(List.of(1, 2, 3));

    private static void same(Seq<?> ours, Iterable<?> theirs) {
        assertThat(Seq.from(theirs).toList()).isEqualTo(ours.toList());
    }

    @Test
    void everyNameOfThePageIsCalledHere() throws IOException {
        assertThat(ComparisonPage.names("Guava"))
                .contains("transform", "Optional")
                .allMatch(name -> ComparisonPage.isUsedBy(getClass(), name));
    }

    @Test
    void sources() throws IOException {
        Iterator<Integer> counting = new AbstractIterator<>() {
            private int last;

            @Override
            protected Integer computeNext() {
                return last < 3 ? Integer.valueOf(++last) : endOfData();
            }
        };
        same(ours, Seq.once(counting));
        try (Stream<String> lines = CharSource.wrap("a\nb").lines()) {
            same(Seq.lines(new StringReader("a\nb")), lines.toList());
        }
    }

    @Test
    void operators() {
        same(ours.map(n -> -n), theirs.transform(n -> -n));
        same(ours.flatMap(n -> List.of(n, n)), theirs.transformAndConcat(n -> List.of(n, n)));
        same(ours.drop(1).take(1), theirs.skip(1).limit(1));
        same(ours.chunk(2), Iterables.partition(theirs, 2));
        same(
                ours.zip(ours, Integer::sum),
                Streams.zip(theirs.stream(), theirs.stream(), Integer::sum).toList());
        same(
                ours.mapIndexed((i, n) -> i * n),
                Streams.mapWithIndex(theirs.stream(), (n, i) -> i * n).toList());
        Comparator<Integer> order = Comparator.naturalOrder();
        same(Seq.mergeSorted(List.of(ours, ours), order), Iterables.mergeSorted(List.of(theirs, theirs), order));
    }

    @Test
    void terminals() {
        Optional<Integer> first = theirs.first();
        assertThat(first.toJavaUtil()).isEqualTo(ours.first().toOptional());
        assertThat(theirs.anyMatch(n -> n > 2)).isEqualTo(ours.any(n -> n > 2));
        assertThat(theirs.allMatch(n -> n > 2)).isEqualTo(ours.all(n -> n > 2));
        assertThat(theirs.index(n -> n % 2).asMap()).isEqualTo(ours.groupBy(n -> n % 2));
    }

    @Test
    void helpers() throws Exception {
        ListenableFuture<Integer> future = Futures.immediateFuture(1);
        assertThat(future.get()).isEqualTo(1);
        Supplier<Object> once = Suppliers.memoize(Object::new);
        assertThat(once.get()).isSameAs(once.get());
        assertThat(CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, "userId"))
                .isEqualTo(Strings.snakeCase("userId"));
    }
}
