package dev.funjvm.mo;

/** A {@link Runnable} that may throw a checked exception. */
@FunctionalInterface
public interface ThrowingRunnable {
    /**
     * Does the work.
     *
     * <pre>{@code
     * Writer page = new StringWriter();
     * ThrowingRunnable greet = () -> page.write("hello");
     * greet.run();
     * page.toString(); // => "hello"
     * }</pre>
     */
    void run() throws Exception;
}
