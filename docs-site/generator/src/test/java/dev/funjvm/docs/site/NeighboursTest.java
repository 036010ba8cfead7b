package dev.funjvm.docs.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighboursTest {
    private static List<ApiType> api;

    @BeforeAll
    static void readTheLibraries() throws IOException {
        api = ApiReader.readLibraries(Path.of("../.."));
    }

    @ParameterizedTest
    @CsvSource({
        "Seq, map, Lists.map Seq.mapIndexed",
        "Lists, map, Seq.map Lists.mapIndexed",
        "Seq, distinct, Lists.distinct Seq.distinctBy",
        "Seq, distinctBy, Lists.distinctBy Seq.distinct",
        "Seq, takeWhile, Lists.takeWhile Seq.take Seq.dropWhile",
        "Maps, mapKeys, Seq2.mapKeys Maps.mapValues",
        "IntSeq, map, Seq.map IntSeq.mapToObj"
    })
    void leadToTheTwinAndTheVariantsAndToNoOtherNamesake(String typeName, String function, String expected) {
        ApiType type = api.stream()
                .filter(one -> one.name().equals(typeName))
                .findFirst()
                .orElseThrow();

        List<String> found = new Neighbours(new Index(api))
                .of(type, function)
                .map(Symbol::name)
                .toList();

        assertThat(found).contains(expected.split(" "));
        assertThat(found).filteredOn(name -> name.endsWith("." + function)).hasSize(1);
    }
}
