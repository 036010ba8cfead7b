package dev.funjvm.lo.rules;

import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Find;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Tuples;
import dev.funjvm.lo.concurrent.Parallel;
import dev.funjvm.lo.rules.Namesake.Input;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A name that {@link Seq} and lo share gives the same result in both, but for the differences listed here. */
class NamesakesTest {
    /** The inputs for which the two may differ. The doc of each function says how. */
    private static final Map<String, Predicate<Input>> KNOWN_DIFFERENCES = Map.of(
            // lo gives the first of the equal elements, and Seq the second.
            "Find.duplicates", in -> !Find.isDistinct(in.list()),
            "Find.duplicatesBy", in -> !Find.isDistinctBy(in.list(), Namesake.KEY),
            // lo counts a negative index from the end, or moves it into the list; Seq refuses it.
            "Find.nth", in -> in.n() < 0,
            "Lists.splice", in -> in.n() < 0,
            "Lists.slice", in -> in.n() < 0 || in.n() > Namesake.SLICE_END,
            // A NaN decides in lo, and is the greatest double in Seq.
            "Numbers.min", in -> in.doubles().contains(Double.NaN));

    /** It remembers a function's results, where {@link Seq#memoize} remembers elements. */
    private static final String UNRELATED = "Functions.memoize";

    private static final List<List<Integer>> LISTS = List.of(
            List.of(),
            List.of(1),
            List.of(1, 2),
            List.of(2, 2),
            List.of(1, 2, 1, 2, 3, 1, 2),
            List.of(4, 2, 2, 0, 3, 1, 4, 6),
            asList((Integer) null),
            asList(2, null, 1, null, 2));
    private static final List<Input> INPUTS =
            Tuples.cartesianProduct(LISTS, LISTS, List.of(-2, 0, 1, 2, 4, 9), Input::new);

    @Test
    void everySharedNameIsCompared() {
        Set<String> ofSeq = Seq.of(Seq.class.getMethods()).map(Method::getName).toSet();
        Seq<String> shared = Seq.from(Helper.functions())
                .concat(asList(Parallel.class.getDeclaredMethods()))
                .filter(method -> ofSeq.contains(method.getName()))
                .map(method -> new Helper(method).name());

        assertThat(shared.toSet())
                .hasSameElementsAs(Seq.from(Namesake.ALL)
                        .map(Namesake::name)
                        .append(UNRELATED)
                        .toSet());
    }

    @ParameterizedTest
    @FieldSource("dev.funjvm.lo.rules.Namesake#ALL")
    void theTwoAgreeExceptWhereTheyAreKnownToDiffer(Namesake namesake) {
        var inputs = Lists.partition(INPUTS, KNOWN_DIFFERENCES.getOrDefault(namesake.name(), input -> false));

        assertThat(Seq.from(inputs.second())
                        .filterMap(namesake::differenceAt)
                        .take(3)
                        .toList())
                .isEmpty();
        if (KNOWN_DIFFERENCES.containsKey(namesake.name())) {
            assertThat(Lists.filterMap(inputs.first(), namesake::differenceAt)).isNotEmpty();
        }
    }
}
