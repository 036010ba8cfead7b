package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Library;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExamplesTest {
    @Test
    void everyPublicMethodHasAnExampleThatHolds(@TempDir Path scratch) throws IOException {
        List<ApiType> api = Library.read(Path.of(".."));

        assertThat(api).extracting(ApiType::name).contains("Seq", "Option");
        assertThat(ExampleRunner.checkApi(api, scratch)).isEmpty();
    }
}
