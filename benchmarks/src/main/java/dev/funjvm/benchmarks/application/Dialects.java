package dev.funjvm.benchmarks.application;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import java.util.List;

/** The libraries that the application is written in. The first is the one that the others are compared with. */
final class Dialects {
    private static final List<String> KOTLIN_STEPS =
            List.of("@.map { x -> ~ }", "@.filter { x -> ~ }", "@.flatMap { x -> ~ }");

    private static final List<String> KOTLIN_ENDS = List.of(
            "@.toList()",
            "@.toSet()",
            "@.associateBy { x -> ~ }",
            "@.groupBy { x -> ~ }",
            "@.any { x -> ~ }",
            "@.firstOrNull()",
            "@.sumOf { x -> (~).toLong() }",
            "@.joinToString(\", \") { x -> ~ }");

    private static final Dialect SEQ = new ChainDialect(
            "funjvm",
            /* isKotlin= */ false,
            "Seq.from(input)",
            List.of("@.map(x -> ~)", "@.filter(x -> ~)", "@.flatMap(x -> ~)"),
            List.of(
                    "@.toList()",
                    "@.toSet()",
                    "@.toMap(x -> ~, x -> x, (a, b) -> b)",
                    "@.groupBy(x -> ~)",
                    "@.any(x -> ~)",
                    "@.first().orNull()",
                    "@.sumLong(x -> ~)",
                    "@.map(x -> ~).joinToString(\", \")"));

    private static final Dialect LISTS = new ChainDialect(
            "funjvm Lists",
            /* isKotlin= */ false,
            "input",
            List.of("Lists.map(@, x -> ~)", "Lists.filter(@, x -> ~)", "Lists.flatMap(@, x -> ~)"),
            List.of(
                    "@",
                    "Sets.toSet(@)",
                    "Lists.associateBy(@, x -> ~)",
                    "Lists.groupBy(@, x -> ~)",
                    "Find.any(@, x -> ~)",
                    "Find.first(@).orNull()",
                    "Numbers.sumLong(@, x -> ~)",
                    "String.join(\", \", Lists.map(@, x -> ~))"));

    private static final Dialect EXTENSIONS =
            new ChainDialect("funjvm Kotlin", /* isKotlin= */ true, "input.asSeq()", KOTLIN_STEPS, KOTLIN_ENDS);

    private static final Dialect STREAM = new ChainDialect(
            "Stream",
            /* isKotlin= */ false,
            "input.stream()",
            List.of("@.map(x -> ~)", "@.filter(x -> ~)", "@.flatMap(x -> ~.stream())"),
            List.of(
                    "@.toList()",
                    "@.collect(Collectors.toSet())",
                    "@.collect(Collectors.toMap(x -> ~, x -> x, (a, b) -> b))",
                    "@.collect(Collectors.groupingBy(x -> ~))",
                    "@.anyMatch(x -> ~)",
                    "@.findFirst().orElse(null)",
                    "@.mapToLong(x -> ~).sum()",
                    "@.map(x -> ~).collect(Collectors.joining(\", \"))"));

    /** The steps give a list already. */
    private static final Dialect COLLECTIONS = new ChainDialect(
            "Kotlin collections",
            /* isKotlin= */ true,
            "input",
            KOTLIN_STEPS,
            Lists.replace(KOTLIN_ENDS, "@.toList()", "@"));

    private static final Dialect SEQUENCES =
            new ChainDialect("Kotlin sequences", /* isKotlin= */ true, "input.asSequence()", KOTLIN_STEPS, KOTLIN_ENDS);

    private static final Dialect ECLIPSE = new ChainDialect(
            "Eclipse",
            /* isKotlin= */ false,
            "org.eclipse.collections.impl.utility.LazyIterate.adapt(input)",
            List.of("@.collect(x -> ~)", "@.select(x -> ~)", "@.flatCollect(x -> ~)"),
            List.of(
                    "@.toList()",
                    "@.toSet()",
                    "@.toMap(x -> ~, x -> x)",
                    "@.groupBy(x -> ~)",
                    "@.anySatisfy(x -> ~)",
                    "@.getFirst()",
                    "@.sumOfLong(x -> ~)",
                    "@.collect(x -> ~).makeString(\", \")"));

    static final List<Dialect> ALL =
            List.of(SEQ, STREAM, new LoopDialect(), LISTS, EXTENSIONS, COLLECTIONS, SEQUENCES, ECLIPSE);

    private Dialects() {}

    static Dialect named(String name) {
        return Seq.from(ALL).filter(dialect -> dialect.name().equals(name)).single();
    }
}
