package dev.funjvm.benchmarks.suite;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.OneJvmForEachLibrary;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.CompilerHints;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A class of JMH benchmarks. The first of its {@code libraries} is funjvm, which the others are compared with. */
record JmhClass(Class<?> type, List<String> methods, List<String> libraries) {
    /** Every class that JMH's processor has seen, so a new benchmark needs no enrolment. */
    static List<JmhClass> all() {
        var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
        return Lists.map(
                Lists.groupBy(
                                BenchmarkList.defaultList().getAll(silent, List.of()),
                                BenchmarkListEntry::getUserClassQName)
                        .values(),
                JmhClass::of);
    }

    private static JmhClass of(List<BenchmarkListEntry> entries) {
        BenchmarkListEntry first = entries.get(0);
        return new JmhClass(
                Result.of(() -> Class.forName(first.getUserClassQName())).orElseThrow(),
                Lists.map(entries, entry -> entry.getUsername().replaceFirst(".*\\.", "")),
                List.of(first.getParams().orElse(Map.of()).getOrDefault(JmhRun.LIBRARY, new String[0])));
    }

    String name() {
        return type.getSimpleName();
    }

    JmhClass onlyMethod(String method) {
        return new JmhClass(type, List.of(method), libraries);
    }

    /** Keeps funjvm and the named peers. */
    JmhClass onlyLibraries(List<String> wanted) {
        return wanted.isEmpty()
                ? this
                : new JmhClass(
                        type, methods, Lists.filterIndexed(libraries, (i, name) -> i == 0 || wanted.contains(name)));
    }

    Times measure(Jvm jvm, int starts) {
        Times times = new Times();
        for (int start = 0; start < starts; start++) {
            if (type.isAnnotationPresent(OneJvmForEachLibrary.class)) {
                libraries.forEach(library -> times.addAll(runUnforked(jvm, library)));
            } else {
                times.addAll(jvm.run(List.of(), JmhRun.class, options(1, libraries)));
            }
        }
        return times;
    }

    /** Gives the JVM what JMH would give a fork. */
    private List<String> runUnforked(Jvm jvm, String library) {
        List<String> flags = new ArrayList<>(Jvm.HEAP);
        CompilerHints.addCompilerHints(flags);
        return jvm.run(flags, JmhRun.class, options(0, List.of(library)));
    }

    private List<String> options(int forks, List<String> chosen) {
        String pattern = Pattern.quote(type.getName()) + Seq.from(methods).joinToString("|", "\\.(", ")$");
        return Lists.concat(
                List.of(pattern, "-f", String.valueOf(forks), "-tu", "ns", "-foe", "true", "-v", "SILENT"),
                chosen.isEmpty() ? List.of() : List.of("-p", JmhRun.LIBRARY + "=" + String.join(",", chosen)));
    }
}
