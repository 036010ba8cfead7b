package dev.funjvm.docs.comparison;

import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.site.Tsv;
import dev.funjvm.iter.Seq;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An expression of ours and one of another library, which must give the same for each of {@link Outcomes#INPUTS}. */
record Pair(String library, String ours, String theirs) {
    private static final List<String> HEADER = List.of("funjvm", "JDK", "Vavr", "Guava");
    private static final Map<String, String> IMPORTS = Map.of(
            "JDK", "",
            "Vavr", "import io.vavr.collection.Stream;",
            "Guava",
                    "import com.google.common.base.*;\nimport com.google.common.collect.*;\nimport com.google.common.util.concurrent.*;");
    private static final String PROGRAM = """
            import dev.funjvm.docs.comparison.Outcomes;
            %s
            for (List<Integer> list : Outcomes.INPUTS) {
                var seq = Seq.from(list);
                var vavr = io.vavr.collection.Stream.ofAll(list);
                var guava = com.google.common.collect.FluentIterable.from(list);
                Outcomes.difference(list, %s, %s); // => None
            }""";

    /** Each line of {@code file} has an expression of ours, and one for every library that it is paired with. */
    static List<Pair> readAll(Path file) throws IOException {
        return Seq.from(Tsv.read(file, HEADER, cells -> cells))
                .flatMap(cells -> Seq.from(HEADER)
                        .zip(cells, (library, code) -> new Pair(library, cells.get(0), code))
                        .drop(1))
                .filter(pair -> !pair.theirs.isEmpty())
                .toList();
    }

    boolean needsGatherers() {
        return theirs.contains("Gatherers");
    }

    Example toExample() {
        String imports = needsGatherers() ? "import java.util.stream.Gatherers;" : IMPORTS.get(library);
        return new Example("comparison", "", ours + " against " + theirs, PROGRAM.formatted(imports, ours, theirs));
    }
}
