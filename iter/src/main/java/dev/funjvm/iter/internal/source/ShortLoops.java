package dev.funjvm.iter.internal.source;

import static dev.funjvm.iter.internal.source.JdkLists.checkSize;

import dev.funjvm.iter.internal.common.CommonSinks;
import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.AbstractCollection;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** Measures and reads the collections of short runs, with no driver and as few tests for an interface as can be. */
public final class ShortLoops {
    private ShortLoops() {}

    /** Apart, so that a program which reads only lists does not load them. */
    private static final class Iterators {
        static final Class<?> HASH_KEYS = new HashSet<>().iterator().getClass();
        static final Class<?> HASH_VALUES = new HashMap<>().values().iterator().getClass();
        static final Class<?> LINKED_KEYS = new LinkedHashSet<>().iterator().getClass();
        static final Class<?> LINKED_VALUES =
                new LinkedHashMap<>().values().iterator().getClass();
    }

    /** How many elements lie ready in memory, or {@link Stage#UNKNOWN}. An answer of 0 is sure. */
    public static long sizeOf(Iterable<?> elements) {
        if (JdkLists.isIndexable(elements)) {
            return JdkLists.size(elements);
        }
        if (JdkLists.isView(elements)) {
            return ((List<?>) elements).size();
        }
        // Another library's view may run its user's code to count, and a queue may count by walking.
        boolean ofJdk = elements.getClass().getClassLoader() == null;
        if (ofJdk && elements instanceof AbstractCollection<?> collection) {
            boolean queue = collection instanceof AbstractQueue || collection instanceof ConcurrentLinkedDeque;
            return queue ? Stage.UNKNOWN : collection.size();
        }
        boolean sized = elements instanceof List
                || elements instanceof Set
                || (ofJdk && elements instanceof Collection && !(elements instanceof Queue));
        // The count of a concurrent map's view may lag behind its elements, so 0 is not to be trusted.
        return sized ? Math.max(1, ((Collection<?>) elements).size()) : Stage.UNKNOWN;
    }

    /** Pushes until {@code sink} answers {@code false}, and returns whether it never did. */
    public static <T extends @Nullable Object> boolean push(Iterable<? extends T> elements, Sink<? super T> sink) {
        if (JdkLists.isIndexable(elements)) {
            return ShortLoops.<T>byIndex(elements, sink);
        }
        Iterator<? extends T> iterator = elements.iterator();
        Class<?> type = iterator.getClass();
        // Each call is compiled for the class that was tested before it.
        if (type == Iterators.HASH_KEYS) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == Iterators.HASH_VALUES) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == Iterators.LINKED_KEYS) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == Iterators.LINKED_VALUES) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (iterator instanceof AutoCloseable resource) {
            return ShortLoops.<T>drainAndClose(iterator, resource, sink);
        }
        return ShortLoops.<T>drain(iterator, sink);
    }

    private static <T extends @Nullable Object> boolean drainAndClose(
            Iterator<? extends T> iterator, AutoCloseable resource, Sink<? super T> sink) {
        boolean exhausted;
        try {
            exhausted = ShortLoops.<T>drain(iterator, sink);
        } catch (Throwable failure) {
            Closing.inTurn(() -> Closing.throwAsItIs(failure), () -> Closing.release(resource));
            throw failure;
        }
        Closing.release(resource);
        return exhausted;
    }

    private static <T extends @Nullable Object> boolean byIndex(Iterable<? extends T> list, Sink<? super T> sink) {
        int size = JdkLists.size(list);
        for (int i = 0; i < size; i++) {
            if (!CommonSinks.<T>feed(sink, JdkLists.<T>get(list, i))) {
                return false;
            }
            checkSize(size, JdkLists.size(list));
        }
        return true;
    }

    private static <T extends @Nullable Object> boolean drain(Iterator<? extends T> iterator, Sink<? super T> sink) {
        while (iterator.hasNext()) {
            if (!CommonSinks.<T>feed(sink, iterator.next())) {
                return false;
            }
        }
        return true;
    }
}
