package dev.funjvm.docs.site;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import dev.funjvm.docs.examples.ExampleRunner;
import dev.funjvm.docs.examples.Page;
import dev.funjvm.docs.examples.Programs;
import dev.funjvm.docs.kotlin.KotlinReader;
import dev.funjvm.docs.pictures.BarChart;
import dev.funjvm.docs.pictures.Diagrams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes all pages and pictures, after running every example that they show. */
public final class GenerateSite {
    private static final String PICTURES = "assets/generated/";

    private final Path root;
    private final Output output;
    private final List<ApiType> api;
    private final List<Page> guides;
    private final Index index;
    private final Programs programs;

    private GenerateSite(Path root, Output output) throws IOException {
        this.root = root;
        this.output = output;
        this.api = ApiReader.readLibraries(root);
        this.guides = Page.readSite(root);
        this.index = new Index(api, Plumbing.listedIn(guides));
        this.programs = new Programs(api);
    }

    /** Takes an empty folder for the pages and one for compiled examples; runs at the root of the repository. */
    public static void main(String[] args) throws IOException {
        GenerateSite site = new GenerateSite(Path.of(""), new Output(Path.of(args[0])));
        site.checkExamples(Path.of(args[1]));
        site.writePages();
        site.writeChart();
    }

    private void checkExamples(Path scratch) throws IOException {
        List<Example> examples = new ArrayList<>();
        api.forEach(type -> examples.addAll(type.examples()));
        guides.forEach(page -> examples.addAll(page.examples()));
        requireNone(ExampleRunner.check(examples, api, scratch));
        requireNone(programs.compileErrors(examples));
    }

    private static void requireNone(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException("faulty examples:\n" + String.join("\n", problems));
        }
    }

    private void writePages() throws IOException {
        ExampleTabs tabs = new ExampleTabs(programs);
        List<GoName> goNames = GoName.read(root.resolve("docs-site/parity.tsv"), index);
        List<OtherName> otherNames = OtherName.read(guides, index);
        KotlinPages kotlin = new KotlinPages(KotlinReader.read(root.resolve("fun-interop-kotlin")), index, output);
        Entries entries = new Entries(index, tabs, goNames, otherNames, kotlin.byJavaMember(), writeDiagrams());

        List<Nav> modules = new ArrayList<>(new ReferencePages(api, index, entries, output).write());
        modules.add(kotlin.write());
        modules.add(Nav.page("For writing operators", Plumbing.PAGE));
        output.write("reference/.nav.yml", new Nav("Reference", "reference/index.md", modules).sectionYaml());
        output.write("go/.nav.yml", new GoPages(goNames, output).write().sectionYaml());
        GuidePages renderer = new GuidePages(index, kotlin.linkTargets(), tabs);
        guides.forEach(
                page -> output.write(page.name() + ".md", Plumbing.withEntries(renderer.render(page), api, entries)));

        var synonyms = SearchNames.readSynonyms(root.resolve("docs-site/pages/search-words.tsv"), index);
        output.write(
                "assets/search/names.json",
                SearchNames.of(goNames, otherNames, synonyms, index).json());
    }

    private Map<Symbol, String> writeDiagrams() {
        Map<Symbol, String> paths = new HashMap<>();
        Diagrams.draw().forEach((name, svg) -> {
            String path = PICTURES + name + ".svg";
            output.write(path, svg);
            paths.put(index.get(name), path);
        });
        return paths;
    }

    private void writeChart() throws IOException {
        List<BarChart.Bar> bars = Tsv.read(
                root.resolve("docs-site/pages/benchmarks.tsv"),
                List.of("workload", "variant", "ratio"),
                cells -> new BarChart.Bar(cells.get(0), cells.get(1), Double.parseDouble(cells.get(2))));
        if (!bars.isEmpty()) {
            output.write(PICTURES + "benchmarks.svg", BarChart.draw(bars));
        }
    }
}
