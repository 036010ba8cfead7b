package dev.funjvm.docs.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DiagramsTest {
    @Test
    void drawsTheInputTheCallAndWhatItGave() {
        String svg = Diagrams.draw().get("Seq.chunk");

        assertThat(Pattern.compile(">([^<]+)</text>").matcher(svg).results().map(text -> text.group(1)))
                .containsExactly("1", "2", "3", "4", "5", "↓ chunk(2)", "1", "2", "3", "4", "5");
        assertThat(svg.split("class=\"group\"", -1)).hasSize(3 + 1);
    }
}
