package dev.funjvm.docs.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramsTest {
    @Test
    void drawsTheInputTheCallAndWhatItGave() {
        String svg = Diagrams.draw().get("Seq.chunk");

        assertThat(Pattern.compile(">([^<]+)</text>").matcher(svg).results().map(text -> text.group(1)))
                .containsExactly("1", "2", "3", "4", "5", "↓ chunk(2)", "1", "2", "3", "4", "5");
        assertThat(svg.split("class=\"group\"", -1)).hasSize(3 + 1);
    }

    @ParameterizedTest
    @CsvSource({"Debouncer, d@353 f@553", "Throttler, a@120 d@253 e@420"})
    void placesEachDeliveryAtItsTime(String name, String expected) {
        Stream<String> delivered = Pattern.compile("x=\"(\\d+)\" y=\"128\" class=\"middle on-colour\">(\\w)")
                .matcher(Diagrams.draw().get(name))
                .results()
                .map(marble -> marble.group(2) + "@" + marble.group(1));

        assertThat(delivered).containsExactly(expected.split(" ", -1));
    }
}
