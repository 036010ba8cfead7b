package dev.funjvm.docs.site;

import dev.funjvm.docs.kotlin.KotlinDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the Kotlin reference: a page for each source file, so that site search finds Kotlin's names too. */
record KotlinPages(List<KotlinDeclaration> declarations, Index index, Output output) {
    private static final String FOLDER = "reference/kotlin/";
    private static final Pattern CODE_OR_LINK =
            Pattern.compile("`[^`]*`|\\[([\\w.]+)](?![(\\[])|\\[([^]]+)]\\[[\\w.]+]|<");

    /** The declarations by the Java members that their {@code @see} tags name. */
    Map<Symbol, List<KotlinDeclaration>> byJavaMember() {
        Map<Symbol, List<KotlinDeclaration>> forms = new HashMap<>();
        for (KotlinDeclaration declaration : declarations) {
            javaMembers(declaration)
                    .forEach(member -> forms.computeIfAbsent(member, unused -> new ArrayList<>())
                            .add(declaration));
        }
        return forms;
    }

    Nav write() {
        String path = FOLDER + "index.md";
        List<Nav> topics = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        group(declarations, KotlinDeclaration::file).forEach((file, members) -> {
            Nav topic = Nav.page(file, FOLDER + Address.slug(file) + ".md");
            topics.add(topic);
            String links = writeTopic(topic, members).stream()
                    .map(symbol -> symbol.linkFrom(path))
                    .collect(Collectors.joining(" "));
            rows.add(Html.row(Html.link(Address.of(topic.page()).urlFrom(path), file), links));
        });
        Markdown page = new Markdown();
        page.add("# fun-interop-kotlin");
        page.add("The public declarations of `dev.funjvm:fun-interop-kotlin`, all in the package `dev.funjvm.kotlin`.");
        page.add(Html.table("summaries", List.of("Topic", "Declarations"), rows));
        output.write(path, page);
        return new Nav("fun-interop-kotlin", path, topics);
    }

    private List<Symbol> writeTopic(Nav topic, List<KotlinDeclaration> members) {
        Markdown page = new Markdown();
        page.add("# Kotlin: " + topic.title());
        List<Symbol> symbols = new ArrayList<>();
        group(members, KotlinDeclaration::name).forEach((name, overloads) -> {
            Symbol symbol = new Symbol(name, new Address(topic.page(), name));
            symbols.add(symbol);
            page.heading(2, symbol, name);
            addEntry(page, topic.page(), overloads);
        });
        output.write(topic.page(), page);
        return symbols;
    }

    private void addEntry(Markdown page, String path, List<KotlinDeclaration> overloads) {
        Set<String> shown = new HashSet<>();
        for (KotlinDeclaration overload : overloads) {
            page.signature("kotlin", overload.signature());
            page.add(markdown(overload.text()));
            for (String sample : overload.samples()) {
                if (shown.add(sample)) {
                    page.add(Markdown.unsearched("sample", ExampleTabs.kotlin(overload.name(), sample)));
                }
            }
        }
        page.related(overloads.stream()
                .flatMap(this::javaMembers)
                .distinct()
                .map(member -> member.linkFrom(path))
                .toList());
    }

    /** KDoc is Markdown, but for its links to names; and {@code List<T>} outside code must not become a tag. */
    private static String markdown(String kdoc) {
        return CODE_OR_LINK.matcher(kdoc).replaceAll(found -> {
            if (found.group(1) != null) {
                return "`$1`";
            }
            if (found.group(2) != null) {
                return "$2";
            }
            return found.group().equals("<") ? "&lt;" : "$0";
        });
    }

    private Stream<Symbol> javaMembers(KotlinDeclaration declaration) {
        return declaration.seeAlso().stream().flatMap(target -> index.find(target).stream());
    }

    private static Map<String, List<KotlinDeclaration>> group(
            List<KotlinDeclaration> all, Function<KotlinDeclaration, String> key) {
        return all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
