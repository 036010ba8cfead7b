package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiMethod;
import dev.funjvm.docs.api.ApiType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the Java reference: a page for each module, each type and each topic of a large type. */
record ReferencePages(List<ApiType> api, Index index, Entries entries, Output output) {
    private static final int FEW_FUNCTIONS = 4;

    List<Nav> write() {
        return api.stream()
                .map(ApiType::module)
                .distinct()
                .map(this::writeModule)
                .toList();
    }

    private Nav writeModule(String module) {
        String path = "reference/" + module + "/index.md";
        Markdown page = new Markdown();
        page.add("# " + module);
        page.add("The public types of `dev.funjvm:" + module + "`.");
        List<Nav> children = new ArrayList<>();
        api.stream()
                .filter(type -> type.module().equals(module) && !type.isNested() && !index.isPlumbing(type.name()))
                .sorted(Comparator.comparing(ApiType::name))
                .collect(Collectors.groupingBy(ApiType::packageName, TreeMap::new, Collectors.toList()))
                .forEach((packageName, types) -> {
                    page.add("## " + packageName);
                    page.add(summaries(
                            "Type",
                            types.stream().map(type -> typeRow(type, path)).toList()));
                    types.forEach(type -> children.add(writeType(type)));
                });
        output.write(path, page);
        return new Nav(module, path, children);
    }

    private Nav writeType(ApiType type) {
        String home = Index.homePage(type);
        Markdown page = new Markdown();
        page.add("# " + type.name());
        entries.addType(page, type);
        List<Nav> topics = new ArrayList<>();
        type.functions().values().stream()
                .filter(overloads ->
                        !index.isPlumbing(type.name() + "." + overloads.get(0).name()))
                .collect(Collectors.groupingBy(
                        overloads -> Index.page(type, overloads), LinkedHashMap::new, Collectors.toList()))
                .forEach((path, functions) -> {
                    if (path.equals(home)) {
                        addFunctions(page, home, type, functions);
                    } else {
                        Nav topic = writeTopic(path, type, functions);
                        topics.add(topic);
                        page.add("## [%s](%s) { #topic-%s data-search-exclude }"
                                .formatted(
                                        topic.title(), Address.of(path).pathFrom(home), Address.slug(topic.title())));
                        page.add(functionTable(type, functions, home));
                    }
                });
        addNestedTypes(page, type);
        output.write(home, page);
        return new Nav(type.name(), home, topics);
    }

    private Nav writeTopic(String path, ApiType type, List<List<ApiMethod>> functions) {
        String topic = functions.get(0).get(0).topic();
        Markdown page = new Markdown();
        page.add("# " + type.name() + ": " + topic);
        addFunctions(page, path, type, functions);
        output.write(path, page);
        return Nav.page(topic, path);
    }

    private void addFunctions(Markdown page, String path, ApiType type, List<List<ApiMethod>> functions) {
        if (functions.size() > FEW_FUNCTIONS) {
            page.add(functionTable(type, functions, path));
        }
        functions.forEach(overloads -> entries.addFunction(page, 2, type, overloads));
    }

    private void addNestedTypes(Markdown page, ApiType outer) {
        for (ApiType type : api) {
            if (type.qualifiedName().startsWith(outer.qualifiedName() + ".") && !index.isPlumbing(type.name())) {
                entries.addSection(page, type);
            }
        }
    }

    private String typeRow(ApiType type, String page) {
        return Html.row(
                index.get(type.qualifiedName()).linkFrom(page),
                new DocHtml(index, type, page).inline(type.doc().summary()));
    }

    private String functionTable(ApiType type, List<List<ApiMethod>> functions, String page) {
        DocHtml html = new DocHtml(index, type, page);
        List<String> rows = new ArrayList<>();
        for (List<ApiMethod> overloads : functions) {
            ApiMethod first = overloads.get(0);
            String url = index.get(type.qualifiedName() + "." + first.name())
                    .address()
                    .urlFrom(page);
            rows.add(Html.row(
                    Html.link(url, Html.code(first.name())),
                    html.inline(first.doc().summary())));
        }
        return summaries("Function", rows);
    }

    private static String summaries(String kind, List<String> rows) {
        return Html.table("summaries", List.of(kind, "Summary"), rows);
    }
}
