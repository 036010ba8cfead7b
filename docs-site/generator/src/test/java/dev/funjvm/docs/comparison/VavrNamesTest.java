package dev.funjvm.docs.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.collection.Stream;
import io.vavr.concurrent.Future;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import io.vavr.control.Validation;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each of Vavr's names on the comparison page exists, and does the job of its row. */
class VavrNamesTest {
    private final Seq<Integer> ours = Seq.of(1, 2, 3);
    private final Stream<Integer> theirs = Stream.ofAll(List.of(1, 2, 3));

    private static void same(Seq<?> ours, Iterable<?> theirs) {
        assertThat(Seq.from(theirs).toList()).isEqualTo(ours.toList());
    }

    @Test
    void everyNameOfThePageIsCalledHere() throws IOException {
        assertThat(ComparisonPage.names("Vavr"))
                .contains("grouped", "Try")
                .allMatch(name -> ComparisonPage.isUsedBy(getClass(), name));
    }

    @Test
    void operators() {
        same(ours, Stream.unfoldRight(1, n -> Option.when(n < 4, Tuple.of(n, n + 1))));
        same(ours.map(n -> -n), theirs.map(n -> -n));
        same(ours.flatMap(n -> List.of(n, n)), theirs.flatMap(n -> List.of(n, n)));
        same(ours.drop(1).take(1), theirs.drop(1).take(1));
        same(ours.distinctBy(n -> n % 2), theirs.distinctBy(n -> n % 2));
        same(ours.chunk(2), theirs.grouped(2).map(Stream::asJava));
        same(ours.window(2), theirs.sliding(2).map(Stream::asJava));
        same(ours.scan(0, Integer::sum), theirs.scanLeft(0, Integer::sum));
        same(ours.zip(ours, Integer::sum), theirs.zipWith(theirs, Integer::sum));
        same(ours.zip(ours).map(Integer::sum), theirs.zip(theirs).map(pair -> pair.apply(Integer::sum)));
        same(ours.mapIndexed((i, n) -> i * n), theirs.zipWithIndex((n, i) -> (long) i * n));
    }

    @Test
    void terminals() {
        assertThat(theirs.headOption().toJavaOptional()).isEqualTo(ours.first().toOptional());
        assertThat(theirs.exists(n -> n > 2)).isEqualTo(ours.any(n -> n > 2));
        assertThat(theirs.forAll(n -> n > 2)).isEqualTo(ours.all(n -> n > 2));
        assertThat(theirs.foldLeft("", (text, n) -> text + n)).isEqualTo(ours.fold("", (text, n) -> text + n));
        assertThat(theirs.groupBy(n -> n % 2).mapValues(Stream::asJava).toJavaMap())
                .isEqualTo(ours.groupBy(n -> n % 2));
    }

    @Test
    void values() {
        assertThat(Try.of(() -> Integer.parseInt("x")).isFailure()).isTrue();
        assertThat(Either.right(1).get()).isEqualTo(1);
        assertThat(Validation.invalid("no").getError()).isEqualTo("no");
        assertThat(Future.successful(1).get()).isEqualTo(1);
        assertThat(Lazy.of(() -> 1).get()).isEqualTo(1);
    }
}
