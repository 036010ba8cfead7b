package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiMethod;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Doc;
import dev.funjvm.docs.kotlin.KotlinDeclaration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes what the reference says about one type or one function.
 *
 * @param diagrams the path of the picture of each function that has one
 */
record Entries(
        Index index,
        ExampleTabs tabs,
        List<GoName> goNames,
        List<OtherName> otherNames,
        Map<Symbol, List<KotlinDeclaration>> kotlinForms,
        Map<Symbol, String> diagrams) {
    /** Adds a type that has no page of its own, with its functions. */
    void addSection(Markdown page, ApiType type) {
        page.heading(2, index.get(type.qualifiedName()), type.name());
        addType(page, type);
        type.functions().values().forEach(overloads -> addFunction(page, 3, type, overloads));
    }

    void addType(Markdown page, ApiType type) {
        Symbol symbol = index.get(type.qualifiedName());
        DocHtml html = new DocHtml(index, type, symbol.address().page());
        page.signature("java", (type.isNested() ? "" : "package " + type.packageName() + ";\n\n") + type.signature());
        addDoc(page, type.doc(), html, kotlinSamples(symbol));
        type.fields().stream()
                .filter(field -> !field.doc().summary().isEmpty())
                .forEach(field -> page.add("<p>" + Html.code(field.name()) + ": "
                        + html.inline(field.doc().summary()) + "</p>"));
        addDiagram(page, symbol);
        addNamesElsewhere(page, symbol);
    }

    void addFunction(Markdown page, int level, ApiType type, List<ApiMethod> overloads) {
        String name = overloads.get(0).name();
        Symbol symbol = index.get(type.qualifiedName() + "." + name);
        DocHtml html = new DocHtml(index, type, symbol.address().page());
        page.heading(level, symbol, level == 2 && index.isPlumbing(symbol.name()) ? symbol.name() : name);
        List<String> kotlin = kotlinSamples(symbol);
        for (ApiMethod overload : overloads) {
            page.signature("java", overload.signature());
            addDoc(page, overload.doc(), html, kotlin);
            if (!overload.doc().examples().isEmpty()) {
                kotlin = List.of();
            }
        }
        addDiagram(page, symbol);
        page.related(Stream.concat(html.mentioned().stream(), new Neighbours(index).of(type, name))
                .filter(other -> !other.equals(symbol))
                .distinct()
                .map(other -> other.linkFrom(symbol.address().page()))
                .toList());
        addNamesElsewhere(page, symbol);
    }

    private void addDoc(Markdown page, Doc doc, DocHtml html, List<String> kotlin) {
        for (int i = 0; i < doc.examples().size(); i++) {
            page.add(html.block(doc.prose().get(i)));
            page.add(tabs.render(doc.examples().get(i), i == 0 ? kotlin : List.of()));
        }
        page.add(html.block(doc.prose().get(doc.examples().size())));
        page.add(html.block(doc.tags()));
    }

    private List<String> kotlinSamples(Symbol symbol) {
        Set<String> shown = new HashSet<>();
        return kotlinForms.getOrDefault(symbol, List.of()).stream()
                .flatMap(form ->
                        form.samples().stream().filter(shown::add).map(code -> ExampleTabs.kotlin(form.name(), code)))
                .toList();
    }

    private void addDiagram(Markdown page, Symbol symbol) {
        String picture = diagrams.get(symbol);
        if (picture != null) {
            page.add("![What %s takes and gives](%s)"
                    .formatted(
                            symbol.name(),
                            Address.of(picture).pathFrom(symbol.address().page())));
        }
    }

    private void addNamesElsewhere(Markdown page, Symbol symbol) {
        Map<String, List<String>> librariesByName = otherNames.stream()
                .filter(other -> other.target().equals(symbol) && !other.isOurs())
                .collect(Collectors.groupingBy(
                        OtherName::name,
                        LinkedHashMap::new,
                        Collectors.mapping(OtherName::library, Collectors.toList())));
        page.facts(
                "Known as",
                librariesByName.entrySet().stream()
                        .map(other -> "<span>%s (%s)</span>"
                                .formatted(Html.code(other.getKey()), Html.escape(String.join(", ", other.getValue()))))
                        .toList());
        page.facts(
                "In Go",
                goNames.stream()
                        .filter(name -> name.targets().stream()
                                .anyMatch(target -> target.address().equals(symbol.address())))
                        .map(name -> Html.link(
                                name.address().urlFrom(symbol.address().page()), Html.code(name.qualifiedName())))
                        .toList());
    }
}
