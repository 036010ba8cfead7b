package dev.funjvm.mo.spring.internal.json;

import java.lang.reflect.Type;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;

/** A value that Jackson 3 writes as the given type. */
record Jackson3Body(Object value, Type type) implements JacksonSerializable {
    @Override
    public void serialize(JsonGenerator json, SerializationContext context) {
        context.findTypedValueSerializer(context.constructType(type), true).serialize(value, json, context);
    }

    @Override
    public void serializeWithType(JsonGenerator json, SerializationContext context, TypeSerializer unused) {
        serialize(json, context);
    }
}
