package dev.funjvm.benchmarks.operators;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.lo.Lists;
import java.util.List;
import java.util.Set;

/** Times the operators of {@code Seq}. */
public final class Operators {
    private Operators() {}

    /** Times the entries of the named methods, or all entries if none is named. */
    public static Times measure(Jvm jvm, int starts, List<String> methods) {
        List<String> entries = entriesOf(methods);
        Times times = new Times();
        for (int start = 0; start < starts; start++) {
            for (String line : jvm.run(Jvm.HEAP, OneStart.class, entries)) {
                List<String> cells = List.of(line.split("\t", -1));
                times.add(cells.get(0), cells.get(1), Double.parseDouble(cells.get(2)));
            }
        }
        return times;
    }

    static List<String> entriesOf(List<String> methods) {
        Set<String> all = Entries.load().byName().keySet();
        List<String> known = Lists.distinct(Lists.map(all, Entries::methodOf));
        for (String method : methods) {
            if (!known.contains(method)) {
                throw new IllegalArgumentException("no entry times " + method + "; there are " + known);
            }
        }
        return Lists.filter(all, entry -> methods.isEmpty() || methods.contains(Entries.methodOf(entry)));
    }
}
