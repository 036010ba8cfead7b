package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiMethod;
import dev.funjvm.docs.api.ApiType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides where each type and member is documented, and finds them by name. */
public final class Index {
    private final Map<String, Symbol> byName = new HashMap<>();
    private final Set<String> functionNames = new HashSet<>();
    private final Plumbing plumbing;

    public Index(List<ApiType> api) {
        this(api, Plumbing.NONE);
    }

    Index(List<ApiType> api, Plumbing plumbing) {
        this.plumbing = plumbing;
        for (ApiType type : api) {
            Address home = new Address(homePage(type), type.isNested() ? type.name() : "");
            add(type, "", home);
            type.fields().forEach(field -> add(type, "." + field.name(), home));
            type.functions().forEach((name, overloads) -> {
                add(
                        type,
                        "." + name,
                        new Address(page(type, overloads), type.isNested() ? type.name() + "." + name : name));
                functionNames.add(name);
            });
        }
    }

    private void add(ApiType type, String suffix, Address usual) {
        String name = type.name() + suffix;
        boolean isField = type.fields().stream().anyMatch(field -> suffix.equals("." + field.name()));
        Address apart = new Address(Plumbing.PAGE, isField ? type.name() : name);
        Symbol symbol = new Symbol(name, isPlumbing(name) ? apart : usual);
        byName.put(name, symbol);
        byName.put(type.qualifiedName() + suffix, symbol);
    }

    boolean isPlumbing(String name) {
        return plumbing.has(name);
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
    public Optional<Symbol> find(String reference) {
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

    /** Tells whether some type has a function called {@code name}. */
    public boolean hasFunction(String name) {
        return functionNames.contains(name);
    }
}
