package dev.funjvm.iter.contract;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Checks cases against the sequence contract: pushed and pulled, on each kind of source, on shared and copied classes. */
public final class Contract {
    private Contract() {}

    /** Returns the tests for {@code cases}. */
    public static Stream<DynamicTest> verify(List<Case> cases) {
        Stream<DynamicTest> memory =
                cases.stream().collect(groupingBy(Case::method, TreeMap::new, toList())).entrySet().stream()
                        .map(method ->
                                dynamicTest(method.getKey() + ", memory", () -> MemoryTrial.check(method.getValue())));
        return Stream.concat(verifyRuns(cases), memory);
    }

    /** Leaves out the check of memory, which watches objects, and so could not fail for a sequence of numbers. */
    public static Stream<DynamicTest> verifyRuns(List<Case> cases) {
        return cases.stream()
                .flatMap(subject -> Stream.of(
                        dynamicTest(subject.name + ", shared", () -> CopyPolicy.NEVER.during(() -> check(subject))),
                        dynamicTest(subject.name + ", copied", () -> CopyPolicy.ALWAYS.during(() -> check(subject))),
                        dynamicTest(subject.name + ", given", () -> new GivenTrial(subject).checkAll()),
                        dynamicTest(subject.name + ", concurrent", () -> ConcurrentTrial.checkAll(subject))));
    }

    /** Returns the public methods of {@code facade} that have no case. Every case checks {@code toString}. */
    public static Set<String> unenrolled(Class<?> facade, List<Case> cases) {
        Set<String> names = new TreeSet<>();
        for (Method method : facade.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.getName().equals("toString")) {
                names.add(method.getName());
            }
        }
        cases.forEach(subject -> names.remove(subject.method()));
        return names;
    }

    static void check(Case subject) {
        for (Sources.Kind kind : EnumSet.complementOf(EnumSet.of(Sources.Kind.GIVEN))) {
            for (Consumption consumption : subject.consumptions()) {
                try {
                    new Trial(subject, kind, consumption).checkAll();
                } catch (AssertionError broken) {
                    throw new AssertionError(
                            subject.name + ", " + consumption + " from " + kind + ": " + broken.getMessage(), broken);
                }
            }
        }
    }
}
