package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.contract.Case.Trait;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Late in a long run, an early element of each source must be collectable. */
final class MemoryTrial {
    private static final int LENGTH = 200;
    private static final int EARLY = 20;
    private static final int LATE = 180;
    // Enough for a product of two sources, and an end to an endless run.
    private static final int MOST_OUTPUTS = LENGTH * LENGTH;
    // A flatMap may ask for a source for each element, and each look costs a collection.
    private static final int MOST_SOURCES = 3;

    private final Set<Integer> read = ConcurrentHashMap.newKeySet();
    private final Map<Integer, WeakReference<String>> early = new ConcurrentHashMap<>();
    private final Map<Integer, Boolean> heldBySource = new ConcurrentHashMap<>();

    private MemoryTrial() {}

    /** Takes the cases of one method. They also fail if none is excused and none reads far enough to be judged. */
    static void check(List<Case> cases) {
        boolean judged = false;
        for (Case subject : cases) {
            judged |= subject.is(Trait.HOLDS_ELEMENTS) || subject.is(Trait.READS_FEW) || new MemoryTrial().run(subject);
        }
        assertThat(judged)
                .as("some case reads all its sources up to element %d; see Sources.first", LATE)
                .isTrue();
    }

    /** Returns whether every source that was read was also judged. */
    private boolean run(Case subject) {
        Sources sources = new Sources(Sources.Kind.ITERATOR);
        sources.length = LENGTH;
        sources.elementAt = this::element;
        AtomicInteger outputs = new AtomicInteger();

        subject.pipeline.apply(sources).forEachWhile(element -> outputs.incrementAndGet() < MOST_OUTPUTS);

        assertThat(heldBySource.values())
                .as("%s holds an element that it is done with", subject.name)
                .doesNotContain(true);
        return heldBySource.keySet().equals(read) && (sources.handedOut == 0 || !read.isEmpty());
    }

    /** The elements of a source ascend. */
    private String element(int source, int index) {
        String element = "element " + (1000 + index);
        if (source < MOST_SOURCES) {
            read.add(source);
            if (index == EARLY) {
                early.putIfAbsent(source, new WeakReference<>(element));
            } else if (index == LATE) {
                heldBySource.computeIfAbsent(source, unused -> isHeld(early.get(source)));
            }
        }
        return element;
    }

    private static boolean isHeld(WeakReference<String> element) {
        if (!element.refersTo(null)) {
            System.gc();
        }
        return !element.refersTo(null);
    }
}
