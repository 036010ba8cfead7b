package dev.funjvm.iter;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The JIT inlines a callback only where it is the one class that a call has seen. So two different lambdas, given to
 * the same method, must each be called straight from a copied class of their own. An adapter in between fails this.
 */
class CopiedCallbacksTest {
    private static final String ONCE = "is called once for a run, not for each element";
    private static final String SORTS = "is called by the JDK's sort or tree";
    private static final String THREADS = "runs on another thread, and the hand-over costs far more than the call";

    /** By method, or by method and the type of the callback. */
    private static final Map<String, String> EXEMPT = Map.ofEntries(
            entry("Seq.defer", ONCE),
            entry("Seq.using", ONCE),
            entry("Seq.produce", ONCE),
            entry("Seq2.produce", ONCE),
            entry("Seq.recover", ONCE),
            entry("Seq.through", ONCE),
            entry("Seq.onStart", ONCE),
            entry("Seq.onFinish", ONCE),
            entry("Seq.setUpOnce", ONCE),
            entry("Seq.toArray", ONCE),
            entry("Seq.parallel", ONCE),
            entry("IntSeq.parallel", ONCE),
            entry("LongSeq.parallel", ONCE),
            entry("DoubleSeq.parallel", ONCE),
            entry("Seq.topCollector", "is called by a collector, outside any pipeline"),
            entry("Seq.sorted", SORTS),
            entry("Seq2.sortedByKey", SORTS),
            entry("Seq2.sortedByValue", SORTS),
            entry("Seq.toSortedMap Comparator", SORTS),
            entry("Seq.mapConcurrent", THREADS),
            entry("Seq.mapConcurrentUnordered", THREADS));

    static List<CallbackSite> sites() {
        return Seq.from(CallbackSite.all())
                .filter(site -> Seq.from(site.names()).none(EXEMPT::containsKey))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sites")
    void eachLambdaIsCalledFromACopyOfItsOwn(CallbackSite site) {
        CopyPolicy.ALWAYS.during(() -> {
            Set<Class<?>> first = site.callersOfANewLambda();
            Set<Class<?>> second = site.callersOfANewLambda();
            assertThat(first).as("callers of %s", site).isNotEmpty().allMatch(Class::isHidden, "is a copy");
            assertThat(second).as("callers of %s", site).isNotEmpty().doesNotContainAnyElementsOf(first);
        });
    }

    @Test
    void withoutCopiesTwoLambdasShareTheirCaller() {
        CallbackSite map = Seq.from(sites())
                .filter(site -> site.names().contains("Seq.map"))
                .single();
        CopyPolicy.NEVER.during(
                () -> assertThat(map.callersOfANewLambda()).hasSize(1).isEqualTo(map.callersOfANewLambda()));
    }

    @Test
    void everyExemptionNamesACallback() {
        assertThat(Seq.from(CallbackSite.all()).flatMap(CallbackSite::names).toSet())
                .containsAll(EXEMPT.keySet());
    }
}
