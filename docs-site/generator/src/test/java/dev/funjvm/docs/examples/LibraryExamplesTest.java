package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExamplesTest {
    @Test
    void everyPublicMethodHasAnExampleThatHolds(@TempDir Path scratch) throws IOException {
        List<ApiType> api = ApiReader.readLibraries(Path.of("../.."));

        assertThat(api).extracting(ApiType::name).contains("Seq", "Option");
        assertThat(ExampleRunner.checkApi(api, scratch)).isEmpty();
    }

    @Test
    void everyJavaBlockOfThePagesAndTheReadmeHolds(@TempDir Path scratch) throws IOException {
        Path root = Path.of("../..");
        List<Page> pages = Page.readAll(root);
        List<Example> examples =
                pages.stream().flatMap(page -> page.examples().stream()).toList();

        assertThat(pages).extracting(Page::name).contains("README", "index");
        assertThat(ExampleRunner.check(examples, ApiReader.readLibraries(root), scratch))
                .isEmpty();
    }
}
