package dev.funjvm.docs.api;

import java.util.List;

/**
 * A public type and the public methods it declares.
 *
 * @param name as users write it, such as {@code Option.Some}
 */
public record ApiType(String module, String packageName, String name, List<Example> examples, List<ApiMethod> methods) {
    public String qualifiedName() {
        return packageName + "." + name;
    }
}
