package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.iter.testing.Jvm;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sequences that end in themselves, as paging is written. */
class RecursionTest {
    private static final int DEEP = 20_000;

    /** Gives {@code n} and then the rest, without asking for the rest before it is needed. */
    private interface Link extends BiFunction<Integer, Supplier<Seq<Integer>>, Seq<Integer>> {}

    private static Seq<Integer> deferred(Integer n, Supplier<Seq<Integer>> rest) {
        return Seq.of(n).concat(Seq.defer(rest));
    }

    private static Seq<Integer> flatMapped(Integer n, Supplier<Seq<Integer>> rest) {
        return Seq.of(n).concat(Seq.of(n + 1).flatMap(next -> rest.get()));
    }

    private static Seq<Integer> read(int page) {
        return Seq.using(() -> new StringReader("x"), reader -> List.of(reader, reader), StringReader::close)
                .take(1)
                .flatMap(reader -> {
                    assertThat(Result.of(reader::read).orElseThrow()).isEqualTo('x');
                    return page == 200 ? Seq.of(page) : read(page + 1).prepend(page);
                });
    }

    @Test
    void aDeepMapperFindsItsSourceStillOpen() {
        assertThat(read(1).toList()).hasSize(200);
    }

    private static Seq<Integer> growing(int page) {
        List<Integer> later = new ArrayList<>();
        return Seq.of(page)
                .concat(later)
                .flatMap(n -> n < 0 || n == 200
                        ? Seq.of(n)
                        : Seq.defer(() -> {
                            later.add(-n);
                            return growing(n + 1);
                        }));
    }

    @Test
    void aDeepSourceMayStillGrow() {
        assertThat(growing(1).toList()).hasSize(200);
    }

    static Stream<Named<Link>> links() {
        return Stream.of(
                named("defer", RecursionTest::deferred),
                named("flatMap", RecursionTest::flatMapped),
                named("defer outside", (n, rest) -> Seq.defer(() -> rest.get().prepend(n))),
                named(
                        "flatMap outside",
                        (n, rest) -> Seq.of(n).flatMap(page -> rest.get().prepend(page))),
                named(
                        "flatMap of an option",
                        (n, rest) -> Seq.fromOption(Option.some(n))
                                .flatMap(page -> rest.get().prepend(page))),
                named(
                        "flatMap of unknown size",
                        (n, rest) -> Seq.of(n)
                                .filter(page -> true)
                                .flatMap(page -> rest.get().prepend(page))),
                named(
                        "flatMap of pairs",
                        (n, rest) ->
                                Seq2.of(n, n).flatMap((page, same) -> rest.get().prepend(page))),
                named(
                        "ifEmpty",
                        (n, rest) -> Seq.of(n).concat(Seq.<Integer>empty().ifEmpty(Seq.defer(rest)))),
                named(
                        "recover",
                        (n, rest) ->
                                Seq.of(n).concat(Seq.failing(new IOException())).recover(failure -> rest.get())),
                named(
                        "using",
                        (n, rest) -> Seq.using(() -> n, page -> rest.get().prepend(page), page -> {})));
    }

    private static Seq<Integer> pages(int from, int to, Link link) {
        return from == to ? Seq.empty() : link.apply(from, () -> pages(from + 1, to, link));
    }

    @ParameterizedTest
    @MethodSource("links")
    void everyPageComesInOrderPushedAndPulled(Link link) {
        List<Integer> expected = IntSeq.range(0, DEEP).toList();
        Seq<Integer> pages = pages(0, DEEP, link);

        assertThat(pages.toList()).isEqualTo(expected);
        assertThat(Seq.once(pages.pull()).toList()).isEqualTo(expected);
        CopyPolicy.ALWAYS.during(() -> assertThat(pages.take(200).toList()).isEqualTo(expected.subList(0, 200)));
    }

    @Test
    void aDeepRunDrawsNoPageAheadAndClosesFromTheInsideOut() {
        List<Integer> opened = new ArrayList<>();
        List<Integer> closed = new ArrayList<>();
        Link tracked = (n, rest) -> Seq.of(n)
                .onStart(() -> opened.add(n))
                .onFinish(() -> closed.add(n))
                .flatMap(page -> rest.get().prepend(page));

        assertThat(pages(0, DEEP, tracked).nth(499)).isEqualTo(Option.some(499));
        assertThat(opened).isEqualTo(IntSeq.range(0, 500).toList());
        assertThat(closed).isEqualTo(Seq.backward(opened).toList());
    }

    @Test
    void aFailureDeepDownKeepsEveryFailureToClose() {
        Link unclosable = (n, rest) -> Seq.using(() -> n, page -> rest.get().prepend(page), page -> {
            throw new IllegalStateException("close " + page);
        });

        assertThatThrownBy(() -> pages(0, DEEP, unclosable).forEach(n -> Math.floorDiv(1, n - 99)))
                .isInstanceOf(ArithmeticException.class)
                .satisfies(failure -> assertThat(failure.getSuppressed()[0]).hasMessage("close 99"))
                .satisfies(failure ->
                        assertThat(failure.getSuppressed()[0].getSuppressed()).hasSize(99));
    }

    @Test
    void aProducerStaysOnTheCallersThreadAtAnyDepth() {
        Set<Thread> threads = new HashSet<>();
        Function<Integer, Seq<Integer>> produced = n -> Seq.produce(out -> {
            threads.add(Thread.currentThread());
            out.emit(n);
        });

        assertThat(pages(
                                0,
                                150,
                                (n, rest) -> produced.apply(n)
                                        .flatMap(page -> rest.get().prepend(page)))
                        .count())
                .isEqualTo(150);
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    @Tag("slow")
    void aMillionPagesFitASmallHeap() throws IOException {
        assertThat(Jvm.run(Million.class, List.of("-Xmx12m"))).endsWith("[1000000, 1000000, 1000000, 100000]");
    }

    static final class Million {
        public static void main(String[] args) {
            System.out.print(List.of(
                    pages(0, 1_000_000, RecursionTest::deferred).count(),
                    Seq.once(pages(0, 1_000_000, RecursionTest::deferred).pull())
                            .count(),
                    pages(0, 1_000_000, RecursionTest::flatMapped).count(),
                    Seq.once(pages(0, 100_000, RecursionTest::flatMapped).pull())
                            .count()));
        }
    }
}
