package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.internal.Interrupts;
import dev.funjvm.mo.internal.Wrappers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets checked exceptions pass through code that cannot declare them. */
public final class Unchecked {
    private Unchecked() {}

    /**
     * Returns {@code exception} in a form that needs no declaring: a {@link RuntimeException} as it is, an
     * {@link IOException} in an {@link UncheckedIOException}, and any other in an {@link UncheckedException}.
     *
     * <pre>{@code
     * Unchecked.wrap(new IOException("disk full")).getClass().getSimpleName(); // => "UncheckedIOException"
     * }</pre>
     *
     * <p>An interrupt, even a wrapped one, also sets the current thread's interrupt flag, so that it is not lost.
     */
    public static RuntimeException wrap(Exception exception) {
        requireNonNull(exception, "exception is null");
        Interrupts.keep(exception);
        if (exception instanceof RuntimeException unchecked) {
            return unchecked;
        }
        if (exception instanceof IOException io) {
            return new UncheckedIOException(io);
        }
        return new UncheckedException(exception);
    }

    /**
     * Returns {@code failure} if it is a {@code type}, or else the exception of that type which it only carries. This
     * is how {@code recover} and everything else that takes an exception's class decides.
     *
     * <pre>{@code
     * RuntimeException wrapped = Unchecked.wrap(new EOFException());
     * Unchecked.match(wrapped, IOException.class); // => Some(java.io.EOFException)
     * Unchecked.match(wrapped, UncheckedIOException.class).isSome(); // => true
     * Unchecked.match(new IllegalStateException(new EOFException()), IOException.class); // => None
     * }</pre>
     *
     * <p>It looks inside the wrappers that funjvm adds: an {@link UncheckedException}, an {@link UncheckedIOException}
     * and a {@link java.util.concurrent.CompletionException}. The cause of any other exception does not count.
     */
    public static <X extends Exception> Option<X> match(Throwable failure, Class<X> type) {
        requireNonNull(failure, "failure is null");
        requireNonNull(type, "type is null");
        return Option.ofNullable(Wrappers.find(failure, type));
    }

    /**
     * Adapts a function that may throw; its exceptions come out as by {@link #wrap}.
     *
     * <pre>{@code
     * Stream.of("file:/home").map(Unchecked.function(URI::new)).map(URI::getPath).toList(); // => [/home]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> Function<T, R> function(
            ThrowingFunction<? super T, ? extends R> function) {
        requireNonNull(function, "function is null");
        return argument -> {
            try {
                return function.apply(argument);
            } catch (Exception e) {
                throw wrap(e);
            }
        };
    }

    /**
     * Adapts a supplier that may throw; its exceptions come out as by {@link #wrap}.
     *
     * <pre>{@code
     * BufferedReader reader = new BufferedReader(new StringReader("a\nb"));
     * Stream.generate(Unchecked.supplier(reader::readLine)).limit(2).toList(); // => [a, b]
     * }</pre>
     */
    public static <T extends @Nullable Object> Supplier<T> supplier(ThrowingSupplier<? extends T> supplier) {
        requireNonNull(supplier, "supplier is null");
        Function<Unit, T> adapted = function(none -> supplier.get());
        return () -> adapted.apply(Unit.INSTANCE);
    }

    /**
     * Adapts a consumer that may throw; its exceptions come out as by {@link #wrap}.
     *
     * <pre>{@code
     * Writer page = new StringWriter();
     * List.of("a", "b").forEach(Unchecked.consumer(page::write));
     * page.toString(); // => "ab"
     * }</pre>
     */
    public static <T extends @Nullable Object> Consumer<T> consumer(ThrowingConsumer<? super T> consumer) {
        requireNonNull(consumer, "consumer is null");
        return argument -> Result.run(() -> consumer.accept(argument)).orElseThrow();
    }

    /**
     * Adapts a predicate that may throw; its exceptions come out as by {@link #wrap}.
     *
     * <pre>{@code
     * Stream.of(new StringReader("a")).allMatch(Unchecked.predicate(Reader::ready)); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> Predicate<T> predicate(ThrowingPredicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        Function<T, Boolean> adapted = function(predicate::test);
        return adapted::apply;
    }

    /**
     * Adapts an action that may throw; its exceptions come out as by {@link #wrap}.
     *
     * <pre>{@code
     * Reader reader = new StringReader("a");
     * Stream.empty().onClose(Unchecked.runnable(reader::close)).close();
     * reader.read(); // => throws IOException
     * }</pre>
     */
    public static Runnable runnable(ThrowingRunnable runnable) {
        requireNonNull(runnable, "runnable is null");
        return () -> Result.run(runnable).orElseThrow();
    }
}
