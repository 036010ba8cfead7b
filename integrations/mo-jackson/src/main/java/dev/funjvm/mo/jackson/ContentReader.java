package dev.funjvm.mo.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a value inside a container by its declared type. */
record ContentReader(
        ValueDeserializer<Object> deserializer, @Nullable TypeDeserializer typeIds) {
    static ContentReader find(DeserializationContext context, JavaType content) throws DatabindException {
        return new ContentReader(
                context.findContextualValueDeserializer(content, null), context.findTypeDeserializer(content));
    }

    @Nullable
    Object read(JsonParser json, DeserializationContext context) throws JacksonException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return deserializer.getNullValue(context);
        }
        return typeIds == null
                ? deserializer.deserialize(json, context)
                : deserializer.deserializeWithType(json, context, typeIds);
    }
}
