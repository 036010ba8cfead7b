package dev.funjvm.lo.internal.parallel;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The results of a counted loop, in pages that are made as the loop gets there, whatever count it was given. */
final class Results {
    private static final int PAGE = 1 << 14;

    private final int count;
    private final AtomicReferenceArray<@Nullable Object[]> pages;

    Results(int count) {
        this.count = count;
        this.pages = new AtomicReferenceArray<>(count / PAGE + 1);
    }

    @SuppressWarnings("NullAway") // A result may be null.
    void set(int index, @Nullable Object result) {
        int number = index / PAGE;
        if (pages.get(number) == null) {
            pages.compareAndSet(number, null, new Object[Math.min(PAGE, count - number * PAGE)]);
        }
        pages.get(number)[index % PAGE] = result;
    }

    /** Every index must have been set, by threads that have since been waited for. */
    @Nullable
    Object[] toArray() {
        Object[] all = new Object[count];
        for (int number = 0, start = 0; start < count; start += pages.get(number++).length) {
            System.arraycopy(pages.get(number), 0, all, start, pages.get(number).length);
        }
        return all;
    }
}
