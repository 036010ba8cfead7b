package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiMethod;
import dev.funjvm.docs.api.ApiType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides where each type and member is documented, and finds them by name. */
final class Index {
    private final Map<String, Symbol> byName = new HashMap<>();
    private final Map<String, List<Symbol>> byMethodName = new HashMap<>();

    Index(List<ApiType> api) {
        for (ApiType type : api) {
            Address home = new Address(homePage(type), type.isNested() ? type.name() : "");
            add(type, "", home);
            type.fields().forEach(field -> add(type, "." + field.name(), home));
            type.functions().forEach((name, overloads) -> {
                Address address = new Address(page(type, overloads), type.isNested() ? type.name() + "." + name : name);
                byMethodName.computeIfAbsent(name, unused -> new ArrayList<>()).add(add(type, "." + name, address));
            });
        }
    }

    private Symbol add(ApiType type, String suffix, Address address) {
        Symbol symbol = new Symbol(type.name() + suffix, address);
        byName.put(symbol.name(), symbol);
        byName.put(type.qualifiedName() + suffix, symbol);
        return symbol;
    }

    /** The page of a type, which it shares with the types nested in it. */
    static String homePage(ApiType type) {
        return folder(type) + "index.md";
    }

    /** The page of a function, which is that of its first overload's topic. */
    static String page(ApiType type, List<ApiMethod> overloads) {
        String topic = overloads.get(0).topic();
        return topic.isEmpty() ? homePage(type) : folder(type) + Address.slug(topic) + ".md";
    }

    private static String folder(ApiType type) {
        return "reference/" + type.module() + "/" + Address.slug(type.name().replaceFirst("\\..*", "")) + "/";
    }

    /** Finds {@code Seq.chunk}, {@code Seq#chunk(int)} or {@code dev.funjvm.mo.Option$Some}. */
    Optional<Symbol> find(String reference) {
        return Optional.ofNullable(
                byName.get(reference.replaceFirst("(?s)\\(.*", "").replaceAll("[#$]", ".")));
    }

    /** Finds a reference in a doc comment of {@code context}, where its members and neighbours need no prefix. */
    Optional<Symbol> find(String reference, ApiType context) {
        String relative = "." + reference.replaceFirst("^#", "");
        return find(context.name() + relative)
                .or(() -> find(context.name().replaceFirst("\\..*", "") + relative))
                .or(() -> find(reference));
    }

    Symbol get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(name + " is not in the public API"));
    }

    /** The functions called {@code methodName}, in all types. */
    List<Symbol> namesakes(String methodName) {
        return byMethodName.getOrDefault(methodName, List.of());
    }
}
