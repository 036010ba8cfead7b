package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;
import static dev.funjvm.iter.contract.Case.Trait.READS_FEW;
import static dev.funjvm.iter.contract.TerminalCases.joined;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq2;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;

/** The terminals of {@link Seq2}, on each element paired with its index. */
final class PairTerminalCases {
    private static final String JOINED = "(0, a)(1, b)(2, b)(3, null)(4, c)(5, a)";
    private static final String MAP = "{0=a, 1=b, 2=b, 3=null, 4=c, 5=a}";

    private PairTerminalCases() {}

    static List<Case> all() {
        return List.of(
                of("forEach", pairs -> joined(out -> pairs.forEach((i, s) -> out.accept(i + s))))
                        .gives("0a1b2b3null4c5a")
                        .onEmpty(""),
                of("iterator", pairs -> joined(pairs.iterator()::forEachRemaining))
                        .gives(JOINED)
                        .onEmpty(""),
                of("pull", pairs -> {
                            try (Cursor<?> cursor = pairs.pull()) {
                                return joined(cursor::forEachRemaining);
                            }
                        })
                        .gives(JOINED)
                        .onEmpty(""),
                of("forEachWhile", pairs -> pairs.forEachWhile((i, s) -> s != null))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                holding("toList", Seq2::toList)
                        .gives("[(0, a), (1, b), (2, b), (3, null), (4, c), (5, a)]")
                        .onEmpty("[]"),
                holding("toMap", Seq2::toMap).gives(MAP).onEmpty("{}"),
                holding("into", pairs -> pairs.into(new LinkedHashMap<>()))
                        .gives(MAP)
                        .onEmpty("{}"),
                holding("groupByKey", pairs -> pairs.swap().groupByKey())
                        .gives("{a=[0, 5], b=[1, 2], null=[3], c=[4]}")
                        .onEmpty("{}"),
                holding("unzip", Seq2::unzip)
                        .gives("([0, 1, 2, 3, 4, 5], [a, b, b, null, c, a])")
                        .onEmpty("([], [])"),
                of("count", Seq2::count).gives("6").onEmpty("0"),
                of("fold", pairs -> pairs.fold("", (text, i, s) -> text + i + s))
                        .gives("0a1b2b3null4c5a")
                        .onEmpty(""),
                of("first", Seq2::first).gives("Some((0, a))").drawing(1).which(READS_FEW),
                of("last", Seq2::last).gives("Some((5, a))"),
                of("find", pairs -> pairs.find((i, s) -> s == null))
                        .gives("Some((3, null))")
                        .drawing(4),
                of("isEmpty", Seq2::isEmpty)
                        .gives("false")
                        .drawing(1)
                        .onEmpty("true")
                        .which(READS_FEW),
                of("any", pairs -> pairs.any((i, s) -> s == null))
                        .gives("true")
                        .drawing(4)
                        .onEmpty("false"),
                of("all", pairs -> pairs.all((i, s) -> s != null))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                of("none", pairs -> pairs.none((i, s) -> s == null))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"));
    }

    private static Case of(String name, Function<Seq2<Long, String>, ?> call) {
        return Case.terminal(name, in -> call.apply(in.get().indexed()));
    }

    private static Case holding(String name, Function<Seq2<Long, String>, ?> call) {
        return of(name, call).which(HOLDS_ELEMENTS);
    }
}
