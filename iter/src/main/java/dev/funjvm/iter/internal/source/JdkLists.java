package dev.funjvm.iter.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the JDK's common lists by their classes. Code that all pipelines share meets too many for the JIT to tell apart,
 * and on JDK 17 a test for an interface can cost as much as several elements.
 */
public final class JdkLists {
    static final Class<?> IMMUTABLE = List.of().getClass();
    static final Class<?> SHORT_IMMUTABLE = List.of(0).getClass();
    static final Class<?> OF_ARRAY = Arrays.asList().getClass();
    static final Class<?> VIEW = Collections.unmodifiableList(new ArrayList<>()).getClass();

    private JdkLists() {}

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    public static boolean isIndexable(Iterable<?> elements) {
        Class<?> type = elements.getClass();
        return type == ArrayList.class || type == IMMUTABLE || type == SHORT_IMMUTABLE || type == OF_ARRAY;
    }

    /** Whether it is an unmodifiable view of a list, as this library returns. */
    static boolean isView(Iterable<?> elements) {
        return elements.getClass() == VIEW;
    }

    /** The size of a list that {@link #isIndexable}. Each call is compiled for the class that was tested before it. */
    public static int size(Iterable<?> list) {
        if (list instanceof ArrayList<?> common) {
            return common.size();
        }
        if (list.getClass() == IMMUTABLE) {
            return ((List<?>) list).size();
        }
        return ((List<?>) list).size();
    }

    /** An element of a list that {@link #isIndexable}. */
    public static <T extends @Nullable Object> T get(Iterable<? extends T> list, int index) {
        if (list instanceof ArrayList<? extends T> common) {
            return common.get(index);
        }
        if (list.getClass() == IMMUTABLE) {
            return ((List<? extends T>) list).get(index);
        }
        return ((List<? extends T>) list).get(index);
    }

    /** Fails as an iterator would when the list grew or shrank under a run. */
    public static void checkSize(int expected, int actual) {
        if (actual != expected) {
            throw new ConcurrentModificationException("the list changed its size while a sequence was reading it");
        }
    }
}
