package dev.funjvm.benchmarks.operators;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.lo.Lists;
import java.util.List;
import java.util.Set;

/** Times the operators of {@code Seq}. */
public final class Operators {
    private Operators() {}

    public static Times measure(Jvm jvm, int starts, List<String> entries) {
        Times times = new Times();
        for (int start = 0; start < starts; start++) {
            times.addAll(jvm.run(Jvm.HEAP, OneStart.class, entries));
        }
        return times;
    }

    /** Returns the entries of the named methods, or all entries if none is named. */
    public static List<String> entriesOf(List<String> methods) {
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
