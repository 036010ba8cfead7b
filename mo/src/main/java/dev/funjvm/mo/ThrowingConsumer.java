package dev.funjvm.mo;

import org.jspecify.annotations.Nullable;

/** A {@link java.util.function.Consumer} that may throw a checked exception. */
@FunctionalInterface
public interface ThrowingConsumer<T extends @Nullable Object> {
    /**
     * Acts on {@code argument}.
     *
     * <pre>{@code
     * Writer page = new StringWriter();
     * ThrowingConsumer<String> write = page::write;
     * write.accept("hello");
     * page.toString(); // => "hello"
     * }</pre>
     */
    void accept(T argument) throws Exception;
}
