package dev.funjvm.benchmarks.application;

import dev.funjvm.benchmarks.Jvm;
import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import dev.funjvm.lo.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times the application in each library, each in JVMs of its own. Every start gets the application of another seed. */
public final class Application {
    static final int SITES = 500;

    private Application() {}

    /** Measures funjvm and the named {@code libraries}, or all of them if none is named. */
    public static Times measure(Jvm jvm, int starts, List<String> libraries) {
        List<Dialect> dialects = Lists.filterIndexed(
                Dialects.ALL, (i, dialect) -> i == 0 || libraries.isEmpty() || libraries.contains(dialect.name()));
        Times times = new Times();
        for (int start = 1; start <= starts; start++) {
            int seed = start;
            Seq.using(
                            () -> Files.createTempDirectory("application"),
                            folder -> {
                                Compilers.compile(Site.generate(SITES, seed), dialects, folder);
                                return Seq.from(dialects)
                                        .map(dialect ->
                                                List.of(dialect.name(), String.valueOf(seed), folder.toString()));
                            },
                            Application::delete)
                    .forEach(arguments -> times.addAll(jvm.run(Jvm.HEAP, OneLife.class, arguments)));
        }
        return times;
    }

    private static void delete(Path folder) throws IOException {
        for (Path path : Walk.directory(folder).reversed().toList()) {
            Files.delete(path);
        }
    }
}
