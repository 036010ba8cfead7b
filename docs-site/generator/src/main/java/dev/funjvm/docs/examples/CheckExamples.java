package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks the examples of the modules in the given directories, without the rest of the build. */
public final class CheckExamples {
    private CheckExamples() {}

    public static void main(String[] args) throws IOException {
        List<ApiType> api = new ArrayList<>();
        for (String module : args) {
            api.addAll(ApiReader.read(Path.of(module)));
        }
        List<String> problems = ExampleRunner.checkApi(api, Files.createDirectories(Path.of("target", "examples")));
        problems.forEach(System.out::println);
        System.exit(problems.isEmpty() ? 0 : 1);
    }
}
