package dev.funjvm.lo.internal.channel;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;

/**
 * The case of a select that happened, and whose handler has yet to run.
 *
 * @param element what passed; null if the channel was closed
 */
record Happened<T, R extends @Nullable Object>(
        SelectCase<T, R> selectCase, @Nullable T element) {
    R handle() {
        return selectCase.handler().apply(Option.ofNullable(element));
    }

    /** A sent element may already be with its receiver. */
    boolean canBeUndone() {
        return element == null || !selectCase.isSend();
    }

    void undo() {
        if (element != null) {
            selectCase.channel().giveBack(element);
        }
    }
}
