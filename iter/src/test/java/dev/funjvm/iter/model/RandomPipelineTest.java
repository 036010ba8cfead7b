package dev.funjvm.iter.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random pipelines must give what their list model gives, however they are run, and leave nothing open. */
@Tag("slow")
class RandomPipelineTest {
    private static final int ROUNDS = Integer.getInteger("funjvm.rounds", 480);
    // Fewer, because each new pipeline defines classes.
    private static final int COPIED_ROUNDS = ROUNDS / 8;
    private static final int BATCH = 15;

    @Test
    void sharedClassesAgreeWithTheModel() {
        CopyPolicy.NEVER.during(() -> forSeeds(0, ROUNDS, RandomPipelineTest::checkElements));
    }

    @Test
    void copiedClassesAgreeWithTheModel() {
        // A cache for each batch, since a full one would leave the later pipelines on shared classes.
        for (int first = ROUNDS; first < ROUNDS + COPIED_ROUNDS; first += BATCH) {
            int start = first;
            CopyPolicy.ALWAYS.during(() -> {
                forSeeds(start, BATCH, RandomPipelineTest::checkElements);
                forSeeds(start, BATCH / 5, RandomPipelineTest::checkTerminals);
                forSeeds(start, BATCH / 3, RandomPipelineTest::checkFailures);
            });
        }
    }

    @Test
    void terminalsAgreeWithTheModel() {
        CopyPolicy.NEVER.during(() -> forSeeds(0, ROUNDS / 5, RandomPipelineTest::checkTerminals));
    }

    @Test
    void aFailureReachesTheCallerAfterCorrectElementsOnly() {
        CopyPolicy.NEVER.during(() -> forSeeds(0, ROUNDS / 3, RandomPipelineTest::checkFailures));
    }

    private static void forSeeds(int first, int count, BiConsumer<Pipeline, Pipelines> check) {
        for (int seed = first; seed < first + count; seed++) {
            Pipelines pipelines = new Pipelines(seed);
            Pipeline pipeline = pipelines.next(7);
            try {
                check.accept(pipeline, pipelines);
                assertThat(pipelines.open).as("resources left open").hasValue(0);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + pipeline + "\n" + failure, failure);
            }
        }
    }

    private static void checkElements(Pipeline pipeline, Pipelines sources) {
        Seq<Integer> seq = pipeline.seq();
        List<Integer> model = pipeline.model();
        assertThat(seq.toList()).as("pushed").isEqualTo(model);
        assertThat(seq.knownSize().orElse((long) model.size())).as("known size").isEqualTo(model.size());
        assertThat(seq.pull().take(model.size() + 1)).as("pulled").isEqualTo(model);

        for (int count : new int[] {0, (model.size() + 1) / 2, model.size()}) {
            assertThat(seq.take(count).toList()).as("pushed up to %d", count).isEqualTo(model.subList(0, count));
            try (Cursor<Integer> cursor = seq.pull()) {
                assertThat(cursor.take(count)).as("pulled up to %d", count).isEqualTo(model.subList(0, count));
            }
        }
    }

    private static void checkFailures(Pipeline pipeline, Pipelines sources) {
        for (int draw : new int[] {1, 2, 3, 5, 9}) {
            for (Seq<Integer> seq :
                    List.of(pipeline.seq(), pipeline.seq().pull().rest())) {
                List<Integer> seen = new ArrayList<>();
                sources.fuse.set(draw);
                Throwable thrown = catchThrowable(() -> seq.into(seen));

                if (thrown != null) {
                    assertThat(thrown).as("failing draw %d", draw).isSameAs(sources.failure);
                    assertThat(seen).isEqualTo(ListModel.slice(pipeline.model(), 0, seen.size()));
                } else {
                    assertThat(seen).isEqualTo(pipeline.model());
                    assertThat(sources.fuse.get() > 0)
                            .as("draw %d did not fail", draw)
                            .isTrue();
                }
            }
        }
    }

    private static void checkTerminals(Pipeline pipeline, Pipelines sources) {
        Seq<Integer> seq = pipeline.seq();
        List<Integer> model = pipeline.model();
        Predicate<Integer> test = x -> Pipelines.key(x) == 1;
        assertThat(seq.count()).isEqualTo(model.size());
        assertThat(seq.fold(1, Pipelines::mix)).isEqualTo(ListModel.fold(model, 1, Pipelines::mix));
        assertThat(seq.sumLong(Pipelines::key))
                .isEqualTo(model.stream().mapToLong(Pipelines::key).sum());
        assertThat(seq.toSet()).containsExactlyElementsOf(new LinkedHashSet<>(model));
        assertThat(seq.groupBy(Pipelines::key))
                .containsExactlyEntriesOf(model.stream()
                        .collect(Collectors.groupingBy(Pipelines::key, LinkedHashMap::new, Collectors.toList())));
        assertThat(seq.any(test)).isEqualTo(model.stream().anyMatch(test));
        assertThat(seq.all(test)).isEqualTo(model.stream().allMatch(test));
        assertThat(seq.indexOf(null).orElse(-1L)).isEqualTo(model.indexOf(null));
        assertThat(seq.indexOfLast(Objects::isNull).orElse(-1L)).isEqualTo(model.lastIndexOf(null));
        assertThat(seq.lastOr(-1)).isEqualTo(ListModel.getOr(ListModel.reversed(model), 0, -1));
        assertThat(seq.contentEquals(model)).isTrue();
        assertThat(seq.startsWith(List.of(1))).isEqualTo(!model.isEmpty() && Objects.equals(model.get(0), 1));
        assertThat(seq.toStream().toList()).isEqualTo(model);

        List<Integer> present = model.stream().filter(Objects::nonNull).toList();
        Comparator<Integer> byKey = Comparator.comparing(Pipelines::key);
        assertThat(seq.filterNotNull().min(byKey).toOptional())
                .isEqualTo(present.stream().min(byKey));
        assertThat(seq.filterNotNull().max(byKey).toOptional())
                .isEqualTo(present.stream().max(byKey));
        assertThat(seq.filterNotNull().nth(2).toOptional())
                .isEqualTo(present.stream().skip(2).findFirst());

        Seq<Integer> memoized = seq.memoize();
        assertThat(memoized.take(2).toList()).isEqualTo(ListModel.slice(model, 0, 2));
        assertThat(memoized.toList()).isEqualTo(model);
    }
}
