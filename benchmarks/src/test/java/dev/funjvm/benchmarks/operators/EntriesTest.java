package dev.funjvm.benchmarks.operators;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.iter.Seq;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EntriesTest {
    private static final Map<String, String> EXEMPT = Map.ofEntries(
            entry("empty", "has no elements"),
            entry("failing", "has no elements"),
            entry("knownSize", "reads no elements"),
            entry("toString", "reads no elements"),
            entry("through", "only calls its argument"),
            entry("topCollector", "only makes a collector; top times its work"),
            entry("lines", "reads a file; the Words benchmark times it"),
            entry("mapConcurrent", "its time is that of handing work to threads"),
            entry("mapConcurrentUnordered", "its time is that of handing work to threads"),
            entry("parallel", "runs on several threads; the benchmarks of the parallel package time it"),
            entry("prefetch", "its time is that of handing work to threads"));

    private static final Entries ENTRIES = Entries.load();
    private static final List<Input> INPUTS = List.of(new Input(100), new Input(1001));

    static Set<String> names() {
        return ENTRIES.byName().keySet();
    }

    @Test
    void everyMethodOfSeqIsTimedOrExempt() {
        Set<String> methods = Seq.of(Seq.class.getMethods())
                .filter(method -> method.getDeclaringClass() == Seq.class)
                .map(Method::getName)
                .toSet();
        Set<String> timed = Seq.from(names()).map(Entries::methodOf).toSet();

        assertThat(Seq.from(methods).difference(timed).toList())
                .as("methods with no entry in the package operators.entries")
                .containsExactlyInAnyOrderElementsOf(EXEMPT.keySet());
        assertThat(methods).containsAll(timed);
    }

    @ParameterizedTest
    @MethodSource("names")
    void allVariantsGiveTheLoopsAnswer(String name) {
        Entry entry = ENTRIES.named(name);
        assertThat(entry.libraries()).contains("funjvm", "loop");
        for (Input input : INPUTS) {
            Object expected = entry.job("loop").run(input);
            assertThat(expected).isNotEqualTo(0L);
            for (String library : entry.libraries()) {
                assertThat(entry.job(library).run(input))
                        .as(name + " in " + library)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void eachLoadHasLambdasOfItsOwn() {
        Entry again = Entries.load().named("map");
        for (String library : again.libraries()) {
            assertThat(again.job(library).getClass().getClassLoader())
                    .isNotSameAs(ENTRIES.named("map").job(library).getClass().getClassLoader());
        }
    }

    @Test
    void aMethodSelectsAllOfItsEntries() {
        assertThat(Operators.entriesOf(List.of("flatMap")))
                .containsExactly("flatMap to a list", "flatMap to a short Seq");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Operators.entriesOf(List.of("flatmap")))
                .withMessageStartingWith("no entry times flatmap");
    }
}
