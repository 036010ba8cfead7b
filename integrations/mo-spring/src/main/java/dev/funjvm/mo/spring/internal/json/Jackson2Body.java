package dev.funjvm.mo.spring.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import java.lang.reflect.Type;

/** A value that Jackson 2 writes as the given type. */
record Jackson2Body(Object value, Type type) implements JsonSerializable {
    @Override
    public void serialize(JsonGenerator json, SerializerProvider context) throws IOException {
        context.findTypedValueSerializer(context.constructType(type), true, null)
                .serialize(value, json, context);
    }

    @Override
    public void serializeWithType(JsonGenerator json, SerializerProvider context, TypeSerializer unused)
            throws IOException {
        serialize(json, context);
    }
}
