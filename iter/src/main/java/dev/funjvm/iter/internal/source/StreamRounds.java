package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pushes a stream to a sink that waits for other threads. A stream may hold a lock that they need while it gives an
 * element, as a {@code ZipFile}'s does, so the element is passed on after that round of {@code tryAdvance}.
 *
 * <p>A round that gives a second element is in the stream's {@code flatMap}, which may be endless. Its elements are
 * passed on as they come, where an iterator would buffer them all.
 */
final class StreamRounds<T extends @Nullable Object> {
    private final Sink<? super T> downstream;
    private final List<T> held = new ArrayList<>(1);
    private boolean roundHasBegun;
    private boolean going = true;

    private StreamRounds(Sink<? super T> downstream) {
        this.downstream = downstream;
    }

    /** Returns {@code false} if {@code downstream} did. */
    static <T extends @Nullable Object> boolean push(Stream<? extends T> stream, Sink<? super T> downstream) {
        return new StreamRounds<T>(downstream).pushAll(stream);
    }

    private boolean pushAll(Stream<? extends T> stream) {
        Stream<?> received;
        try {
            received = stream.sequential().takeWhile(this::receive);
        } catch (LinkageError beforeAndroid14) {
            return stream.allMatch(downstream::accept);
        }
        // Only the element that is held goes on to the spliterator's buffer, which ends the round.
        Spliterator<?> rounds = received.filter(element -> !held.isEmpty()).spliterator();
        for (boolean more = true; more && going; ) {
            roundHasBegun = false;
            try {
                more = rounds.tryAdvance(ignored -> {});
            } finally {
                // The element came before any failure of its round.
                passOnHeld();
            }
        }
        return going;
    }

    private boolean receive(T element) {
        if (!roundHasBegun) {
            roundHasBegun = true;
            held.add(element);
        } else {
            passOnHeld();
            going = going && downstream.accept(element);
        }
        return going;
    }

    private void passOnHeld() {
        if (!held.isEmpty()) {
            going = downstream.accept(held.remove(0));
        }
    }
}
