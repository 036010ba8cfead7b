package dev.funjvm.iter.testing;

import dev.funjvm.iter.internal.common.CommonSinks;
import dev.funjvm.iter.internal.kernel.Sink;
import java.util.Set;

/** Looks at who called a callback. */
public final class Callers {
    private Callers() {}

    /** Tells whether the sink that calls this is a copy. */
    public static boolean calledFromCopy() {
        return StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> Sink.class.isAssignableFrom(type) || type == CommonSinks.class)
                        .findFirst())
                .orElseThrow()
                .isHidden();
    }
}
