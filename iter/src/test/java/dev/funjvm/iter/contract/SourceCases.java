package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.CONCURRENT;
import static dev.funjvm.iter.contract.Case.Trait.HIDES_SOURCE;
import static dev.funjvm.iter.contract.Case.Trait.ONE_SHOT;
import static dev.funjvm.iter.contract.Sources.ELEMENTS;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;

/** The static factories of {@link Seq}. */
final class SourceCases {
    private SourceCases() {}

    static List<Case> all() {
        return List.of(
                elements("of", in -> Seq.of(ELEMENTS.toArray(String[]::new)).map(in::drawn)),
                elements(
                        "from a list", in -> Seq.from(new ArrayList<>(ELEMENTS)).map(in::drawn)),
                elements("from a linked list", in -> Seq.from(linked()).map(in::drawn)),
                elements("from a sequence", in -> Seq.from(in.get())),
                elements("once", in -> Seq.once(ELEMENTS.iterator()).map(in::drawn))
                        .which(ONE_SHOT),
                elements("using", in -> Seq.using(() -> "resource", resource -> in.get(), resource -> {})),
                elements("produce", in -> Seq.<String>produce(out -> in.get().forEachWhile(out::emit)))
                        .which(CONCURRENT, HIDES_SOURCE),
                Case.of("backward", in -> Seq.backward(ELEMENTS).map(in::drawn))
                        .gives("[a, c, null, b, b, a]")
                        .drawing(1, 2, 3, 4, 5, 6)
                        .inAll(6),
                Case.of("empty", in -> Seq.empty()).gives("[]"),
                Case.of("fromOption", in -> Seq.fromOption(Option.some("a"))).gives("[a]"),
                Case.of("fromOption of none", in -> Seq.fromOption(Option.none()))
                        .gives("[]"),
                Case.of("repeat", in -> Seq.repeat(null, 2)).gives("[null, null]"),
                Case.of("repeat for ever", in -> Seq.repeat("a").take(2)).gives("[a, a]"),
                Case.of("codePoints", in -> Seq.codePoints("a🙂")).gives("[97, 128578]"),
                Case.of("lines", in -> Seq.lines(new StringReader("a\r\n\nb")))
                        .gives("[a, , b]")
                        .which(ONE_SHOT),
                Case.of(
                                "failing",
                                in -> Seq.failing(new IOException("gone"))
                                        .recover(e -> List.of(e.getClass().getSimpleName())))
                        .gives("[UncheckedIOException]"),
                Case.of("generate", in -> Seq.generate(() -> in.drawn("a")).take(2))
                        .gives("[a, a]")
                        .drawing(1, 2)
                        .inAll(2),
                Case.of("iterate", in -> Seq.iterate(1, n -> in.drawn(n * 2)).take(3))
                        .gives("[1, 2, 4]")
                        .drawing(0, 1, 2)
                        .inAll(2),
                Case.of(
                                "unfold",
                                in -> Seq.unfold(
                                        2, n -> in.drawn(n == 0 ? Option.none() : Option.some(Tuple2.of(n, n - 1)))))
                        .gives("[2, 1]")
                        .drawing(1, 2)
                        .inAll(3),
                Case.of("interleaveAll", in -> Seq.interleaveAll(List.of(in.first(1), in.first(3), in.first(2))))
                        .gives("[a, a, a, b, b, b]")
                        .drawing(1, 2, 3, 4, 5, 6)
                        .inAll(6),
                Case.of(
                                "firstNonEmpty",
                                in -> Seq.firstNonEmpty(List.of(in.get().filter(s -> false), in.first(2), in.get())))
                        .gives("[a, b]")
                        .drawing(7, 8)
                        .inAll(8));
    }

    private static Case elements(String name, Function<Sources, Seq<?>> pipeline) {
        return Case.of(name, pipeline)
                .gives("[a, b, b, null, c, a]")
                .drawing(1, 2, 3, 4, 5, 6)
                .inAll(6);
    }

    @SuppressWarnings("JdkObsolete") // It stands for the lists that have no fast index.
    private static List<String> linked() {
        return new LinkedList<>(ELEMENTS);
    }
}
