package dev.funjvm.checks;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Result;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs guava-testlib's suites on the ways in which we build a collection. {@link ReturnedCollectionsTest} sees to it that
 * no function returns another kind.
 */
class CollectionContractTest {
    static List<Named<TestSuite>> suites() {
        return List.of(
                list("Seq.toList", all -> Seq.from(all).toList()),
                list("Seq.chunk", all -> Seq.from(all).chunk(100).firstOr(Collections.emptyList())),
                list("Lists.map", all -> Lists.map(all, same -> same)),
                list("Result.traverse", all -> Result.traverse(all, Result::ok).orElseThrow()),
                set("Seq.toSet", all -> Seq.from(all).toSet()),
                map("Seq.toMap", all -> Seq.from(all).toMap(Entry::getKey, Entry::getValue, (first, last) -> last)),
                sortedMap(
                        "Seq.toSortedMap",
                        all -> Seq.from(Lists.distinctBy(Lists.reversed(all), Entry::getKey))
                                .toSortedMap(Entry::getKey, Entry::getValue)));
    }

    @ParameterizedTest
    @MethodSource("suites")
    void keepsTheContractOfAnUnmodifiableCollection(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);

        assertThat(result.runCount()).isGreaterThan(100);
        assertThat(Collections.list(result.failures())).isEmpty();
        assertThat(Collections.list(result.errors())).isEmpty();
    }

    private static Named<TestSuite> list(String name, Function<List<String>, List<String>> build) {
        var builder = ListTestSuiteBuilder.using(new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] elements) {
                return build.apply(Arrays.asList(elements));
            }
        });
        builder.withFeatures(CollectionSize.ANY, ALLOWS_NULL_VALUES);
        return named(name, builder.named(name).createTestSuite());
    }

    private static Named<TestSuite> set(String name, Function<List<String>, Set<String>> build) {
        var builder = SetTestSuiteBuilder.using(new TestStringSetGenerator() {
            @Override
            protected Set<String> create(String[] elements) {
                return build.apply(Arrays.asList(elements));
            }
        });
        builder.withFeatures(CollectionSize.ANY, ALLOWS_NULL_VALUES, KNOWN_ORDER);
        return named(name, builder.named(name).createTestSuite());
    }

    private static Named<TestSuite> map(String name, Function<List<Entry<String, String>>, Map<String, String>> build) {
        var builder = MapTestSuiteBuilder.using(new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Entry<String, String>[] entries) {
                return build.apply(Arrays.asList(entries));
            }
        });
        builder.withFeatures(
                CollectionSize.ANY, MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES, KNOWN_ORDER);
        return named(name, builder.named(name).createTestSuite());
    }

    /** The suite for a NavigableMap needs a sorted key set, which the JDK's unmodifiable one lacks. */
    private static Named<TestSuite> sortedMap(
            String name, Function<List<Entry<String, String>>, SortedMap<String, String>> build) {
        var builder = MapTestSuiteBuilder.using(new TestStringSortedMapGenerator() {
            @Override
            protected SortedMap<String, String> create(Entry<String, String>[] entries) {
                return build.apply(Arrays.asList(entries));
            }
        });
        builder.withFeatures(CollectionSize.ANY, MapFeature.ALLOWS_NULL_VALUES, KNOWN_ORDER);
        return named(name, builder.named(name).createTestSuite());
    }
}
