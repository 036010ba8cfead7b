package dev.funjvm.iter.internal.kernel;

import java.util.AbstractCollection;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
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

/**
 * Measures and reads the collections of short runs. All pipelines share this code, so it tells the common classes apart
 * itself, and avoids testing for an interface, which on JDK 17 can cost as much as several elements.
 */
public final class ShortLoops {
    private static final Class<?> IMMUTABLE = List.of().getClass();
    private static final Class<?> SHORT_IMMUTABLE = List.of(0).getClass();
    private static final Class<?> LIST_VIEW = Collections.unmodifiableList(new ArrayList<>()).getClass();
    private static final Class<?> HASH_KEYS = new HashSet<>().iterator().getClass();
    private static final Class<?> HASH_VALUES = new HashMap<>().values().iterator().getClass();
    private static final Class<?> LINKED_KEYS = new LinkedHashSet<>().iterator().getClass();
    private static final Class<?> LINKED_VALUES = new LinkedHashMap<>().values().iterator().getClass();

    private ShortLoops() {}

    /** Fails as an iterator would when the list grew or shrank under a run. */
    public static void checkSize(int expected, int actual) {
        if (actual != expected) {
            throw new ConcurrentModificationException("the list changed its size while a sequence was reading it");
        }
    }

    /** As {@link Source#sizeInMemory}. */
    static long sizeOf(Iterable<?> elements) {
        Class<?> type = elements.getClass();
        if (type == ArrayList.class) {
            return ((ArrayList<?>) elements).size();
        }
        if (type == LIST_VIEW) {
            return ((List<?>) elements).size();
        }
        // Another library's view may run its user's code to count, and a queue may count by walking.
        if (elements instanceof AbstractCollection<?> collection && type.getClassLoader() == null) {
            boolean queue = collection instanceof AbstractQueue || collection instanceof ConcurrentLinkedDeque;
            return queue ? Stage.UNKNOWN : collection.size();
        }
        boolean sized = elements instanceof List
                || elements instanceof Set
                || (type.getClassLoader() == null && elements instanceof Collection && !(elements instanceof Queue));
        // The count of a concurrent map's view may lag behind its elements, so 0 is not to be trusted.
        return sized ? Math.max(1, ((Collection<?>) elements).size()) : Stage.UNKNOWN;
    }

    /** As {@link Source#pushAll}. Each call below is compiled for the class that was tested just before it. */
    static <T extends @Nullable Object> boolean push(Iterable<? extends T> elements, Sink<? super T> sink) {
        Class<?> type = elements.getClass();
        if (type == ArrayList.class) {
            return ShortLoops.<T>byIndex((List<? extends T>) elements, sink);
        }
        if (type == IMMUTABLE) {
            return ShortLoops.<T>byIndex((List<? extends T>) elements, sink);
        }
        if (type == SHORT_IMMUTABLE) {
            return ShortLoops.<T>byIndex((List<? extends T>) elements, sink);
        }
        return ShortLoops.<T>byIterator(elements.iterator(), sink);
    }

    private static <T extends @Nullable Object> boolean byIndex(List<? extends T> list, Sink<? super T> sink) {
        int size = list.size();
        for (int i = 0; i < size; i++) {
            if (!sink.accept(list.get(i))) {
                return false;
            }
            checkSize(size, list.size());
        }
        return true;
    }

    private static <T extends @Nullable Object> boolean byIterator(Iterator<? extends T> iterator, Sink<? super T> sink) {
        Class<?> type = iterator.getClass();
        if (type == HASH_KEYS) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == HASH_VALUES) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == LINKED_KEYS) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type == LINKED_VALUES) {
            return ShortLoops.<T>drain(iterator, sink);
        }
        if (type.getClassLoader() != null && iterator instanceof AutoCloseable resource) {
            return ShortLoops.<T>closing(iterator, resource, sink).driveAndClose();
        }
        return ShortLoops.<T>drain(iterator, sink);
    }

    private static <T extends @Nullable Object> boolean drain(Iterator<? extends T> iterator, Sink<? super T> sink) {
        while (iterator.hasNext()) {
            if (!sink.accept(iterator.next())) {
                return false;
            }
        }
        return true;
    }

    private static <T extends @Nullable Object> Driver closing(
            Iterator<? extends T> iterator, AutoCloseable resource, Sink<? super T> sink) {
        return new Driver() {
            @Override
            public boolean drive() {
                return ShortLoops.<T>drain(iterator, sink);
            }

            @Override
            public void close() {
                Closing.release(resource);
            }
        };
    }
}
