package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import tools.jackson.databind.json.JsonMapper;

/** A mapper that found the module by itself. Single quotes stand for double ones. */
final class Json {
    static final JsonMapper MAPPER = JsonMapper.builder().findAndAddModules().build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Shape {}

    record Circle(int radius) implements Shape {}

    private Json() {}

    static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json.replace('\'', '"'), type);
    }

    static String write(Object value) {
        return MAPPER.writeValueAsString(value).replace('"', '\'');
    }

    /** The text is a permanent format. */
    static void assertPinned(Object value, String json) {
        assertThat(write(value)).isEqualTo(json);
        assertThat(read(json, value.getClass())).isEqualTo(value);
    }
}
