package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;

/** The answer of {@link Receiver#tryReceive}: an element, nothing yet, or nothing ever again. */
public sealed interface Received<T> {
    /** An element was received. */
    record Element<T>(T value) implements Received<T> {
        /** Checks that there is a value. */
        public Element {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Element(" + value + ")";
        }
    }

    /** There is no element yet, but the channel is open. */
    record Empty<T>() implements Received<T> {
        @Override
        public String toString() {
            return "Empty";
        }
    }

    /** The channel is closed and drained. */
    record Closed<T>() implements Received<T> {
        @Override
        public String toString() {
            return "Closed";
        }
    }

    /**
     * Returns the element, for a caller to whom it does not matter why there is none.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.tryReceive().toOption(); // => None
     * mail.send("letter");
     * mail.tryReceive().toOption(); // => Some(letter)
     * }</pre>
     */
    default Option<T> toOption() {
        return this instanceof Element<T> element ? Option.some(element.value()) : Option.none();
    }
}
