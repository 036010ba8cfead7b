package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/**
 * A mapper that found the module by itself. Single quotes stand for double ones.
 *
 * <p>{@code mo-jackson2} runs this folder's tests too, with its own {@link Mappers}.
 */
final class Json {
    static final JsonMapper MAPPER = builder().build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Shape {}

    record Circle(int radius) implements Shape {}

    private Json() {}

    /** Lenient about unknown properties, which only Jackson 3 is by default. */
    static JsonMapper.Builder builder() {
        return Mappers.builder().findAndAddModules().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    /** Names classes in the JSON, as a cache does. */
    static JsonMapper withDefaultTyping(JsonTypeInfo.As place) {
        var trusted = BasicPolymorphicTypeValidator.builder().allowIfSubType(Object.class);
        return builder()
                .activateDefaultTyping(trusted.build(), Mappers.NON_FINAL, place)
                .build();
    }

    static <T> T read(String json, Class<T> type) throws JacksonException {
        return MAPPER.readValue(json.replace('\'', '"'), type);
    }

    static String write(Object value) throws JacksonException {
        return MAPPER.writeValueAsString(value).replace('"', '\'');
    }

    static <T> T roundTrip(JsonMapper mapper, T value, Class<T> type) throws JacksonException {
        return mapper.readValue(mapper.writeValueAsString(value), type);
    }

    /** The text is a permanent format. */
    static void assertPinned(Object value, String json) throws JacksonException {
        assertThat(write(value)).isEqualTo(json);
        assertThat(read(json, value.getClass())).isEqualTo(value);
    }
}
