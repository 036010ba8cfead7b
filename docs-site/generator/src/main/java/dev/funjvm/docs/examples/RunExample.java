package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shows the examples of one name, and runs each as the complete program that the site offers. */
public final class RunExample {
    private static final int USAGE_ERROR = 2;
    /** Tells {@code docs-site/site} to pass the name on to the playground, which takes longer to build. */
    private static final int IS_KOTLIN = 3;

    private RunExample() {}

    /** Takes the name; the working directory is the root of the repository. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.exit(run(String.join(" ", args)));
    }

    private static int run(String name) throws IOException, InterruptedException {
        Path root = Path.of("");
        List<ApiType> api = ApiReader.readLibraries(root);
        Catalog catalog = new Catalog(api, Page.readAll(root), KotlinSamples.read(root));
        if (catalog.isKotlin(name)) {
            return IS_KOTLIN;
        }
        if (catalog.named(name).isEmpty()) {
            System.err.printf(
                    "No example is named \"%s\". Did you mean %s?%n", name, String.join(", ", catalog.near(name)));
            return USAGE_ERROR;
        }
        Programs programs = new Programs(api);
        int status = 0;
        for (Example example : catalog.named(name)) {
            System.out.printf("// %s%n%s%n%nOutput:%n", example.location(), example.code());
            status |= launch(programs.source(example));
            System.out.println();
        }
        return status == 0 ? 0 : 1;
    }

    private static int launch(String program) throws IOException, InterruptedException {
        Path file = Files.createTempFile("Example", ".java");
        try {
            Files.writeString(file, program);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            return new ProcessBuilder(
                            java,
                            "-Dfile.encoding=UTF-8",
                            "-cp",
                            System.getProperty("java.class.path"),
                            file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        } finally {
            Files.delete(file);
        }
    }
}
