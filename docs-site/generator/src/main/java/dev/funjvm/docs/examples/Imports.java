package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.ApiType;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Works out the imports that an example leaves unsaid. */
public final class Imports {
    private static final Pattern TYPE_NAME = Pattern.compile("(?<![\\w.\"])[A-Z]\\w*");
    // The slashes of a URL in a string start no comment.
    private static final String TEXT_OR_COMMENT = "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")|//.*";
    private static final List<String> JDK_PACKAGES = List.of(
            "java.util",
            "java.util.function",
            "java.util.stream",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "java.util.concurrent.locks",
            "java.util.random",
            "java.util.regex",
            "java.io",
            "java.nio.file",
            "java.nio.charset",
            "java.time",
            "java.math",
            "java.net",
            "java.sql");

    private final Map<String, Optional<String>> known = new HashMap<>();

    public Imports(List<ApiType> api) {
        api.forEach(type -> known.put(type.name(), Optional.of(type.qualifiedName())));
    }

    /** The qualified names of the types that {@code code} uses and does not import itself. */
    public Set<String> typesNeededBy(String code) {
        Set<String> types = new TreeSet<>();
        TYPE_NAME
                .matcher(code.replaceAll(TEXT_OR_COMMENT, "$1"))
                .results()
                .forEach(name ->
                        known.computeIfAbsent(name.group(), Imports::findInJdk).ifPresent(types::add));
        types.removeIf(type -> declares(code, type));
        return types;
    }

    /** Whether {@code code} has an import that takes the last part of {@code qualifiedName} for itself. */
    public static boolean declares(String code, String qualifiedName) {
        String lastPart = Pattern.quote(qualifiedName.substring(qualifiedName.lastIndexOf('.')));
        return !qualifiedName.endsWith("*")
                && Pattern.compile("(?m)^\\s*import [\\w. ]+" + lastPart + "\\b")
                        .matcher(code)
                        .find();
    }

    private static Optional<String> findInJdk(String simpleName) {
        return JDK_PACKAGES.stream()
                .map(name -> name + "." + simpleName)
                .filter(Imports::isPublicClass)
                .findFirst();
    }

    private static boolean isPublicClass(String name) {
        try {
            return Modifier.isPublic(Class.forName(name, false, ClassLoader.getPlatformClassLoader())
                    .getModifiers());
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
