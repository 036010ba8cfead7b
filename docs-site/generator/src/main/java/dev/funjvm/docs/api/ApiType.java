package dev.funjvm.docs.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A public type and the public members it declares.
 *
 * @param name as users write it, such as {@code Option.Some}
 */
public record ApiType(
        String module,
        String packageName,
        String name,
        String signature,
        Doc doc,
        List<ApiField> fields,
        List<ApiMethod> methods) {
    public String qualifiedName() {
        return packageName + "." + name;
    }

    public boolean isNested() {
        return name.contains(".");
    }

    /** The overloads of each method name, in the order of the source. */
    public Map<String, List<ApiMethod>> functions() {
        return methods.stream()
                .collect(Collectors.groupingBy(ApiMethod::name, LinkedHashMap::new, Collectors.toList()));
    }

    /** The examples of the type itself and of all its methods. */
    public List<Example> examples() {
        return Stream.concat(Stream.of(doc), methods.stream().map(ApiMethod::doc))
                .flatMap(comment -> comment.examples().stream())
                .toList();
    }
}
