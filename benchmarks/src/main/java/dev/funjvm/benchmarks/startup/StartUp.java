package dev.funjvm.benchmarks.startup;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.report.Times;
import java.util.List;

/** Starts JVMs for the two libraries in turn. */
public final class StartUp {
    public static final int STARTS = 15;

    private StartUp() {}

    public static Times measure(Jvm jvm, int starts) {
        Times times = new Times();
        for (int start = 0; start < starts; start++) {
            for (String library : List.of("funjvm", "Stream")) {
                String nanos = jvm.run(List.of(), FirstPipeline.class, List.of(library))
                        .get(0);
                times.add("firstPipeline", library, Double.parseDouble(nanos));
            }
        }
        return times;
    }
}
