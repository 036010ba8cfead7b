package dev.funjvm.benchmarks.application;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Result;
import java.util.List;
import java.util.Locale;

/** How one library writes a call site. */
sealed interface Dialect permits ChainDialect, LoopDialect {
    /** The column's name. */
    String name();

    boolean isKotlin();

    /** The body of a method that takes {@code input} and returns the site's result. */
    String body(Site site);

    /** The package of the dialect's classes. */
    default String packageName() {
        return "generated." + name().replaceAll("\\W", "").toLowerCase(Locale.ROOT) + "_";
    }

    /** A file with a class for each site, as an application has a method for each. */
    default String source(List<Site> sites) {
        String header = isKotlin()
                ? "package %s\nimport dev.funjvm.benchmarks.application.*\n"
                        + (name().startsWith("funjvm") ? "import dev.funjvm.kotlin.*\n" : "")
                : """
                package %s;
                import dev.funjvm.benchmarks.application.*;
                import dev.funjvm.benchmarks.objects.Item;
                import dev.funjvm.iter.Seq;
                import dev.funjvm.lo.*;
                import java.util.*;
                import java.util.stream.Collectors;
                """;
        String form = isKotlin()
                ? "class Site%d : Call { override fun run(input: Collection<Customer>): Any? { %s } }\n"
                : "public static class Site%d implements Call { public Object run(Collection<Customer> input) { %s } }\n";
        return header.formatted(packageName())
                + Seq.from(sites)
                        .mapIndexed((index, site) -> form.formatted(index, body(site)))
                        .joinToString("", isKotlin() ? "class Sites {\n" : "public class Sites {\n", "}\n");
    }

    /** Returns the compiled sites, in order. */
    default List<Call> load(int count, ClassLoader loader) {
        return Lists.times(
                count,
                index -> Result.of(() -> (Call) loader.loadClass(packageName() + ".Sites$Site" + index)
                                .getConstructor()
                                .newInstance())
                        .orElseThrow());
    }
}
