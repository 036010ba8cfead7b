package dev.funjvm.iter.internal.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a pattern through elements that are each seen once, in linear time (Knuth, Morris and Pratt). */
public final class Matcher {
    private final @Nullable Object[] pattern;

    /** For each length of a match, the longest shorter match that ends at the same place. */
    private final int[] fallback;

    public Matcher(List<? extends @Nullable Object> pattern) {
        this.pattern = pattern.toArray();
        this.fallback = new int[length() + 1];
        for (int matched = 1; matched < length(); matched++) {
            fallback[matched + 1] = after(fallback[matched], this.pattern[matched]);
        }
    }

    public int length() {
        return pattern.length;
    }

    /** Returns how much of the pattern is matched once {@code element} follows a match of length {@code matched}. */
    public int after(int matched, @Nullable Object element) {
        int length = matched;
        while (length == pattern.length || !isAt(length, element)) {
            if (length == 0) {
                return 0;
            }
            length = fallback[length];
        }
        return length + 1;
    }

    /** Not {@code Objects.equals}, in which the JIT has seen every class of the application. */
    private boolean isAt(int position, @Nullable Object element) {
        Object wanted = pattern[position];
        return wanted == element || (wanted != null && wanted.equals(element));
    }
}
