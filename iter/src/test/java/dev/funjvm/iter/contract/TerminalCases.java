package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.CONCURRENT;
import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;
import static dev.funjvm.iter.contract.Case.Trait.READS_FEW;
import static dev.funjvm.iter.contract.Case.terminal;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The terminals of {@link Seq}. */
final class TerminalCases {
    private static final String ALL = "[a, b, b, null, c, a]";
    private static final Comparator<String> BY_TEXT = Comparator.comparing(s -> s == null ? "b" : s);

    private TerminalCases() {}

    static List<Case> all() {
        return Stream.of(running(), collecting(), reducing(), searching(), testing())
                .flatMap(List::stream)
                .toList();
    }

    /** Joins what {@code run} hands to its consumer, and keeps none of it. */
    static String joined(Consumer<Consumer<Object>> run) {
        StringBuilder text = new StringBuilder();
        run.accept(text::append);
        return text.toString();
    }

    private static List<Case> running() {
        return List.of(
                visiting("forEach", in -> joined(in.get()::forEach)),
                visiting("iterator", in -> joined(in.get().iterator()::forEachRemaining)),
                visiting("spliterator", in -> joined(in.get().spliterator()::forEachRemaining)),
                visiting("toStream", in -> joined(in.get().toStream()::forEach)),
                visiting("pull", in -> {
                    try (Cursor<String> cursor = in.get().pull()) {
                        return joined(cursor::forEachRemaining);
                    }
                }),
                terminal("forEachWhile", in -> in.get().forEachWhile(Objects::nonNull))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                terminal("through", in -> in.get().through(Seq::count))
                        .gives("6")
                        .onEmpty("0"),
                terminal("parallel", in -> in.get().parallel(part -> part.sumLong(TerminalCases::length), Long::sum))
                        .gives("5")
                        .onEmpty("0")
                        .which(CONCURRENT, HOLDS_ELEMENTS),
                terminal(
                                "knownSize",
                                in -> in.get()
                                        .filter(s -> true)
                                        .concat(in.get())
                                        .knownSize()
                                        .filter(size -> size > 0))
                        .gives("None")
                        .drawing(0)
                        .which(READS_FEW));
    }

    private static List<Case> collecting() {
        return List.of(
                holding("toList", Seq::toList).gives(ALL).onEmpty("[]"),
                holding("toSet", Seq::toSet).gives("[a, b, null, c]").onEmpty("[]"),
                holding("toArray", seq -> Arrays.toString(seq.toArray(String[]::new)))
                        .gives(ALL)
                        .onEmpty("[]"),
                holding("into", seq -> seq.into(new ArrayList<>())).gives(ALL).onEmpty("[]"),
                holding("toMap", seq -> seq.toMap(s -> s, s -> 1, Integer::sum))
                        .gives("{a=2, b=2, null=1, c=1}")
                        .onEmpty("{}"),
                holding("toSortedMap", seq -> seq.filterNotNull().distinct().toSortedMap(s -> s, String::length))
                        .gives("{a=1, b=1, c=1}")
                        .onEmpty("{}"),
                holding("groupBy", seq -> seq.groupBy(Objects::isNull))
                        .gives("{false=[a, b, b, c, a], true=[null]}")
                        .onEmpty("{}"),
                holding("partition", seq -> seq.partition("b"::equals))
                        .gives("([b, b], [a, null, c, a])")
                        .onEmpty("([], [])"),
                holding("cut", seq -> seq.cut(List.of("b", "b"))).gives("Some(([a], [null, c, a]))"),
                of("countBy", seq -> seq.countBy(Objects::isNull))
                        .gives("{false=5, true=1}")
                        .onEmpty("{}"),
                of("collect", seq -> seq.collect(Collectors.counting()))
                        .gives("6")
                        .onEmpty("0"),
                of("topCollector", seq -> seq.collect(Seq.topCollector(2, BY_TEXT)))
                        .gives("[c, b]")
                        .onEmpty("[]"),
                visiting("joinToString", in -> in.get().joinToString("")).which(HOLDS_ELEMENTS));
    }

    private static List<Case> reducing() {
        return List.of(
                of("count", Seq::count).gives("6").onEmpty("0"),
                visiting("fold", in -> in.get().fold("", (text, s) -> text + s)),
                of("foldWhile", seq -> seq.foldWhile("", text -> !text.endsWith("null"), (text, s) -> text + s))
                        .gives("abbnull")
                        .drawing(4)
                        .onEmpty(""),
                of("reduce", seq -> seq.reduce((text, s) -> text + s)).gives("Some(abbnullca)"),
                of("sumLong", seq -> seq.sumLong(TerminalCases::length))
                        .gives("5")
                        .onEmpty("0"),
                of("sumDouble", seq -> seq.sumDouble(TerminalCases::length))
                        .gives("5.0")
                        .onEmpty("0.0"),
                of("productLong", seq -> seq.productLong(s -> "b".equals(s) ? 3 : 1))
                        .gives("9")
                        .onEmpty("1"),
                of("mean", seq -> seq.mean(s -> s == null ? 4 : 1)).gives("Some(1.5)"),
                of("min", seq -> seq.min(BY_TEXT)).gives("Some(a)"),
                of("max", seq -> seq.max(BY_TEXT)).gives("Some(c)"),
                of("minBy", seq -> seq.minBy("a"::equals)).gives("Some(b)"),
                of("maxBy", seq -> seq.maxBy("c"::equals)).gives("Some(c)"),
                of("minMax", seq -> seq.minMax(BY_TEXT)).gives("Some((a, c))"));
    }

    private static List<Case> searching() {
        return List.of(
                of("first", Seq::first).gives("Some(a)").drawing(1).which(READS_FEW),
                of("firstOr", seq -> seq.firstOr("z"))
                        .gives("a")
                        .drawing(1)
                        .onEmpty("z")
                        .which(READS_FEW),
                of("single", seq -> seq.filter("c"::equals).single())
                        .gives("c")
                        .onEmpty("throws NoSuchElementException")
                        .which(READS_FEW),
                of("last", Seq::last).gives("Some(a)"),
                of("lastOr", seq -> seq.lastOr("z")).gives("a").onEmpty("z"),
                of("nth", seq -> seq.nth(4)).gives("Some(c)").drawing(5),
                of("nth past the end", seq -> seq.nth(Long.MAX_VALUE)).gives("None"),
                of("find", seq -> seq.find("b"::equals)).gives("Some(b)").drawing(2),
                of("indexOf", seq -> seq.indexOf(null)).gives("Some(3)").drawing(4),
                of("indexOfFirst", seq -> seq.indexOfFirst("b"::equals))
                        .gives("Some(1)")
                        .drawing(2),
                of("indexOfLast", seq -> seq.indexOfLast("b"::equals)).gives("Some(2)"));
    }

    private static List<Case> testing() {
        return List.of(
                of("isEmpty", Seq::isEmpty)
                        .gives("false")
                        .drawing(1)
                        .onEmpty("true")
                        .which(READS_FEW),
                of("any", seq -> seq.any(Objects::isNull))
                        .gives("true")
                        .drawing(4)
                        .onEmpty("false"),
                of("all", seq -> seq.all(Objects::nonNull))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                of("none", seq -> seq.none(Objects::isNull))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                of("contains", seq -> seq.contains("c"))
                        .gives("true")
                        .drawing(5)
                        .onEmpty("false"),
                of("isSorted", seq -> seq.isSorted(Comparator.nullsFirst(BY_TEXT)))
                        .gives("false")
                        .drawing(4)
                        .onEmpty("true"),
                of("startsWith", seq -> seq.startsWith(List.of("a", "b")))
                        .gives("true")
                        .drawing(2)
                        .onEmpty("false")
                        .which(READS_FEW),
                of("endsWith", seq -> seq.endsWith(List.of("c", "a")))
                        .gives("true")
                        .onEmpty("false"),
                terminal("contentEquals", in -> in.get().contentEquals(in.get()))
                        .gives("true")
                        .drawing(12)
                        .onEmpty("true"));
    }

    private static Case of(String name, Function<Seq<String>, ?> call) {
        return terminal(name, in -> call.apply(in.get()));
    }

    private static Case holding(String name, Function<Seq<String>, ?> call) {
        return of(name, call).which(HOLDS_ELEMENTS);
    }

    private static Case visiting(String name, Function<Sources, String> call) {
        return terminal(name, call).gives("abbnullca").onEmpty("");
    }

    private static long length(String element) {
        return element == null ? 0 : element.length();
    }
}
