package dev.funjvm.docs;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small library for the generator's tests. */
public final class Shop {
    private Shop() {}

    public static List<ApiType> read(Path scratch) throws IOException {
        Path sources = Files.createDirectories(scratch.resolve("store/src/main/java/shop"));
        Files.writeString(sources.resolve("CashDesk.java"), """
                package shop;
                /** Takes money. */
                public final class CashDesk<T extends @Nullable Object> {
                    /** What is paid with. */
                    public record Coin(int cents) {}

                    // region Paying in

                    /**
                     * Turns a {@code List<T>} into *coins* when a < b && c; see {@link #close} and {@link Coin}.
                     *
                     * <pre>{@code
                     * List.of(1).size(); // => 1
                     * }</pre>
                     *
                     * <p>Holds nothing.
                     *
                     * @throws IllegalStateException if it is shut
                     */
                    public static <R extends @Nullable Object> List<R> pay(R... items) throws IOException {}

                    // region Closing

                    /** Shuts it. */
                    public @Nullable T close(@Nullable T reason) {}
                }
                """);
        return ApiReader.read(scratch.resolve("store"));
    }
}
