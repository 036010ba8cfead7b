package dev.funjvm.lo.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.Sets;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Holds the helpers against results recorded from samber/lo. {@code -Dvectors=FILE} runs another recording. */
class VectorsTest {
    private static final String MATCHED = "matched";

    private final Calls calls = new Calls();
    private final Differences differences = new Differences(calls);

    @Test
    void everyRecordedCaseMatchesOrDiffersOnPurpose() throws Exception {
        List<Vector> vectors = Seq.lines(recording())
                .filter(line -> !line.isBlank())
                .map(Vector::parse)
                .toList();
        Map<String, Integer> outcomes = new TreeMap<>();
        List<String> failures = new ArrayList<>();
        for (Vector vector : vectors) {
            Result<Object> ours = Result.of(() -> calls.run(vector));
            if (judge(vector, ours) instanceof Option.Some<String> outcome) {
                outcomes.merge(outcome.value(), 1, Integer::sum);
            } else {
                failures.add(vector.line() + " gave " + ours);
            }
        }
        int matched = outcomes.getOrDefault(MATCHED, 0);
        System.out.printf(
                "%d cases: %d matched, %d differ on purpose, %d failed%n",
                vectors.size(), matched, vectors.size() - matched - failures.size(), failures.size());
        Maps.omit(outcomes, List.of(MATCHED)).forEach((rule, count) -> System.out.printf("%6d %s%n", count, rule));

        assertThat(vectors).isNotEmpty();
        assertThat(String.join("\n", failures)).isEmpty();
    }

    private Option<String> judge(Vector vector, Result<Object> ours) {
        if (ours instanceof Result.Err<Object> err) {
            if (!(err.exception() instanceof IllegalArgumentException refusal)
                    || !refusal.getMessage().contains(" must ")) {
                return Option.none();
            }
            return vector.panics() ? Option.some(MATCHED) : differences.explainRefusal(vector);
        }
        if (vector.panics()) {
            return Option.none();
        }
        Object value = ours.orElseThrow();
        return matches(vector, value) ? Option.some(MATCHED) : differences.explain(vector, value);
    }

    private static boolean matches(Vector vector, Object ours) {
        if (ours instanceof Double mean) {
            return mean == ((Integer) vector.want()).doubleValue();
        }
        return vector.unordered()
                ? Sets.<Object>sameElements((List<?>) ours, (List<?>) vector.want())
                : ours.equals(vector.want());
    }

    private static Path recording() throws Exception {
        String other = System.getProperty("vectors");
        return other != null
                ? Path.of(other)
                : Path.of(VectorsTest.class.getResource("lo.jsonl").toURI());
    }
}
