package dev.funjvm.iter.internal.heat;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import org.jspecify.annotations.Nullable;

/**
 * A sink that remembers nothing, and how it was built, so that a run which turns hot on the way can build it again.
 *
 * @param next the same for {@code downstream}, or null if that has state and must carry on as it is
 */
record Replaceable<T extends @Nullable Object, R extends @Nullable Object>(
        Sink<T> sink,
        Operator<T, R> operator,
        Sink<? super R> downstream,
        @Nullable Replaceable<R, ?> next) {
    /** Returns {@code candidate} if it describes {@code sink}. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The same sink takes the same elements.
    static <T extends @Nullable Object> @Nullable Replaceable<T, ?> ifFor(
            Sink<? super T> sink, @Nullable Replaceable<?, ?> candidate) {
        return candidate != null && candidate.sink == sink ? (Replaceable<T, ?>) candidate : null;
    }

    Sink<T> buildAgain(Run run) {
        return operator.build(next == null ? downstream : next.buildAgain(run), run);
    }
}
