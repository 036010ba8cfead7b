package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Checks operators against the sequence contract: pushed and pulled, on shared and on copied classes. */
public final class Contract {
    private Contract() {}

    /** Returns the tests for {@code cases}. */
    public static Stream<DynamicTest> verify(List<Case> cases) {
        return cases.stream()
                .flatMap(subject -> Stream.of(
                        dynamicTest(subject.name + ", shared", () -> CopyPolicy.NEVER.during(() -> check(subject))),
                        dynamicTest(subject.name + ", copied", () -> CopyPolicy.ALWAYS.during(() -> check(subject))),
                        dynamicTest(subject.name + ", memory", () -> checkMemory(subject))));
    }

    /** Returns the public instance methods of {@code facade} that give a sequence and have no case. */
    public static Set<String> unenrolled(Class<?> facade, List<Case> cases) {
        Set<String> names = new TreeSet<>();
        for (Method method : facade.getDeclaredMethods()) {
            int modifiers = method.getModifiers();
            if (Modifier.isPublic(modifiers)
                    && !Modifier.isStatic(modifiers)
                    && method.getReturnType().getSimpleName().matches("\\w*Seq2?")) {
                names.add(method.getName());
            }
        }
        cases.forEach(subject -> names.remove(subject.method()));
        return names;
    }

    static void check(Case subject) {
        for (Sources.Kind kind : Sources.Kind.values()) {
            for (Consumption consumption : Consumption.values()) {
                try {
                    new Trial(subject, kind, consumption).checkAll();
                } catch (AssertionError broken) {
                    throw new AssertionError(
                            subject.name + ", " + consumption + " from " + kind + ": " + broken.getMessage(), broken);
                }
            }
        }
    }

    /** Late in a long run, an early element must be collectable, unless the operator says that it holds elements. */
    static void checkMemory(Case subject) {
        Sources sources = new Sources(Sources.Kind.ITERATOR);
        AtomicReference<WeakReference<String>> early = new AtomicReference<>();
        AtomicBoolean held = new AtomicBoolean();
        sources.length = 200;
        sources.elementAt = index -> {
            String element = "element " + index;
            if (index == 20) {
                early.set(new WeakReference<>(element));
            } else if (index == 180) {
                System.gc();
                held.compareAndSet(false, early.get().get() != null);
            }
            return element;
        };
        AtomicInteger outputs = new AtomicInteger();

        subject.pipeline.apply(sources).forEachWhile(element -> outputs.incrementAndGet() < 1000);

        assertThat(held.get() && !subject.is(Case.Trait.HOLDS_ELEMENTS))
                .as("holds an element that it is done with")
                .isFalse();
    }
}
