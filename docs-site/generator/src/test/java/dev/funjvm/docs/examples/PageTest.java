package dev.funjvm.docs.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.Example;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void findsJavaBlocksAtAnyIndentationButNotIncludedSource() {
        Page page = new Page("guide", """
                ```java
                a();
                ```
                ```javascript
                no();
                ```
                    ```java title="B"
                    b(
                      1);
                    ```
                ```java
                --8<-- "Source.java"
                ```
                """);

        assertThat(page.examples())
                .containsExactly(
                        new Example("guide", "", "guide.md:1", "a();"),
                        new Example("guide", "", "guide.md:7", "b(\n  1);"));
    }
}
