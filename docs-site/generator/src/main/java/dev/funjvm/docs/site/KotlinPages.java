package dev.funjvm.docs.site;

import dev.funjvm.docs.examples.KotlinSamples;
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

/** Writes the Kotlin reference: a page for each source file, and one for all counterparts of standard functions. */
record KotlinPages(List<KotlinDeclaration> declarations, Index index, Output output) {
    private static final String FOLDER = "reference/kotlin/";
    private static final Pattern CODE_OR_LINK =
            Pattern.compile("`[^`]*`|\\[([\\w.]+)](?![(\\[])|\\[([^]]+)]\\[([\\w.]+)]|<");

    private static final String TO_THE_GUIDE =
            "The [Kotlin guide](../../kotlin.md) shows these at work, and says what to import.\n{ data-search-exclude }";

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

    /** The entries by the names that a guide links to, such as {@code kotlin/Seq.asFlow}. */
    Map<String, Symbol> linkTargets() {
        return declarations.stream()
                .filter(declaration -> !declaration.isCounterpart())
                .collect(Collectors.toMap(
                        declaration -> KotlinSamples.PREFIX + declaration.name(),
                        declaration -> new Symbol(
                                declaration.name(), new Address(page(declaration.file()), declaration.name())),
                        (first, overload) -> first));
    }

    private static String page(String file) {
        return FOLDER + Address.slug(file) + ".md";
    }

    Nav write() {
        String path = FOLDER + "index.md";
        List<Nav> topics = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        Map<Boolean, List<KotlinDeclaration>> byIsCounterpart =
                declarations.stream().collect(Collectors.partitioningBy(KotlinDeclaration::isCounterpart));
        group(byIsCounterpart.getOrDefault(false, List.of()), KotlinDeclaration::file)
                .forEach((file, members) -> {
                    Nav topic = Nav.page(file, page(file));
                    topics.add(topic);
                    String links = writeTopic(topic, members).stream()
                            .map(symbol -> symbol.linkFrom(path))
                            .collect(Collectors.joining(" "));
                    rows.add(Html.row(Html.link(Address.of(topic.page()).urlFrom(path), file), links));
                });
        Nav standard = Nav.page("Standard functions", FOLDER + "standard-functions.md");
        writeCounterparts(standard, byIsCounterpart.getOrDefault(true, List.of()));
        topics.add(standard);
        rows.add(Html.row(
                Html.link(Address.of(standard.page()).urlFrom(path), standard.title()),
                "The standard library's extensions of " + Html.code("Iterable") + ", in forms that close the run"));
        Markdown page = new Markdown();
        page.add("# fun-interop-kotlin");
        page.add("The public declarations of `dev.funjvm:fun-interop-kotlin`, in the package `dev.funjvm.kotlin`."
                + " The serializers are in `dev.funjvm.kotlin.serialization`.");
        page.add(TO_THE_GUIDE);
        page.add(Html.table("summaries", List.of("Topic", "Declarations"), rows));
        output.write(path, page);
        return new Nav("fun-interop-kotlin", path, topics);
    }

    private List<Symbol> writeTopic(Nav topic, List<KotlinDeclaration> members) {
        Markdown page = new Markdown();
        page.add("# Kotlin: " + topic.title());
        page.add(TO_THE_GUIDE);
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

    /** There are some two hundred, so each file gets only its names, what is said of them, and its samples. */
    private void writeCounterparts(Nav topic, List<KotlinDeclaration> counterparts) {
        Markdown page = new Markdown();
        page.add("# Kotlin: " + topic.title());
        page.add(
                "On a `Seq` and a `Seq2`, these extensions give what the standard library's of the same signature give, "
                        + "and close the run however they end. Where a member has the name too, the member comes first.");
        page.add(TO_THE_GUIDE);
        group(counterparts, KotlinDeclaration::file).forEach((file, members) -> {
            page.add("## " + file.replaceFirst(".*/", "").replaceAll("(?<=[a-z])(?=[A-Z])", " "));
            List<KotlinDeclaration> firstOverloads = group(members, KotlinPages::simpleName).values().stream()
                    .map(overloads -> overloads.get(0))
                    .toList();
            page.add(group(firstOverloads, KotlinDeclaration::text).values().stream()
                    .map(this::listItem)
                    .collect(Collectors.joining("\n")));
            Set<String> shown = new HashSet<>();
            members.forEach(member -> addSamples(page, member, shown));
        });
        output.write(topic.page(), page);
    }

    private String listItem(List<KotlinDeclaration> alike) {
        String names = alike.stream().map(one -> "`" + simpleName(one) + "`").collect(Collectors.joining(", "));
        return ("- " + names + ". " + markdown(alike.get(0).text()).replace('\n', ' ')).strip();
    }

    private static String simpleName(KotlinDeclaration declaration) {
        return declaration.name().replaceFirst(".*\\.", "");
    }

    private static void addSamples(Markdown page, KotlinDeclaration declaration, Set<String> shown) {
        for (String sample : declaration.samples()) {
            if (shown.add(sample)) {
                page.add(Markdown.unsearched("sample", ExampleTabs.kotlin(declaration.name(), sample)));
            }
        }
    }

    private void addEntry(Markdown page, String path, List<KotlinDeclaration> overloads) {
        Set<String> shown = new HashSet<>();
        for (KotlinDeclaration overload : overloads) {
            page.signature("kotlin", overload.signature());
            page.add(markdown(overload.text()));
            addSamples(page, overload, shown);
        }
        page.related(overloads.stream()
                .flatMap(this::javaMembers)
                .distinct()
                .map(member -> member.linkFrom(path))
                .toList());
    }

    /** KDoc is Markdown, but for its links to names; and {@code List<T>} outside code must not become a tag. */
    private String markdown(String kdoc) {
        return CODE_OR_LINK.matcher(kdoc).replaceAll(found -> {
            if (found.group(1) != null) {
                return linked("`$1`", found.group(1));
            }
            if (found.group(2) != null) {
                return linked("$2", found.group(3));
            }
            return found.group().equals("<") ? "&lt;" : "$0";
        });
    }

    /** A parameter, or a name of Kotlin's or of this module, stays plain. */
    private String linked(String label, String target) {
        return index.find(target)
                .map(symbol -> "[" + label + "](" + symbol.address().pathFrom(FOLDER) + ")")
                .orElse(label);
    }

    private Stream<Symbol> javaMembers(KotlinDeclaration declaration) {
        return declaration.seeAlso().stream().flatMap(target -> index.find(target).stream());
    }

    private static Map<String, List<KotlinDeclaration>> group(
            List<KotlinDeclaration> all, Function<KotlinDeclaration, String> key) {
        return all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
