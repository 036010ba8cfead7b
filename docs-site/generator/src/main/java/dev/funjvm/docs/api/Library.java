package dev.funjvm.docs.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Java modules whose API is documented. */
public final class Library {
    private static final List<String> MODULES = List.of("mo", "iter", "lo", "mo-jackson", "mo-jackson2");

    private Library() {}

    /** Reads the API of all modules in the repository at {@code root}. */
    public static List<ApiType> read(Path root) throws IOException {
        List<ApiType> types = new ArrayList<>();
        for (String module : MODULES) {
            types.addAll(ApiReader.read(root.resolve(module)));
        }
        return types;
    }
}
