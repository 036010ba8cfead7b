package dev.funjvm.mo.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerFactory;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.ReferenceTypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerFactory;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code mo-jackson}'s class of this name, which says what each member is for. */
@SuppressWarnings("serial") // Jackson 2's handlers are Serializable, but a mapper never serializes them.
final class Dialect {
    static final JsonToken NAME = JsonToken.FIELD_NAME;

    private Dialect() {}

    static void writeName(JsonGenerator json, String name) throws IOException {
        json.writeFieldName(name);
    }

    static void writeTypePrefix(
            TypeSerializer typeIds, WritableTypeId id, JsonGenerator json, SerializerProvider unused)
            throws IOException {
        typeIds.writeTypePrefix(json, id);
    }

    static void writeTypeSuffix(
            TypeSerializer typeIds, WritableTypeId id, JsonGenerator json, SerializerProvider unused)
            throws IOException {
        typeIds.writeTypeSuffix(json, id);
    }

    static void leaveUnfinished(JsonGenerator json) {
        json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    }

    static JsonParser replay(TokenBuffer buffer, DeserializationContext unused) throws IOException {
        return buffer.asParserOnFirstToken();
    }

    static JsonDeserializer<Object> deserializerOf(
            JavaType type, @Nullable BeanProperty property, DeserializationContext context)
            throws JsonMappingException {
        return context.findContextualValueDeserializer(type, property);
    }

    static @Nullable TypeSerializer typeIdsOf(JavaType type, BeanProperty property, SerializerProvider context)
            throws JsonMappingException {
        return BeanSerializerFactory.instance.findPropertyTypeSerializer(
                type, context.getConfig(), property.getMember());
    }

    static @Nullable TypeDeserializer typeIdsOf(
            JavaType type, @Nullable BeanProperty property, DeserializationContext context)
            throws JsonMappingException {
        return property == null
                ? context.getConfig().findTypeDeserializer(type)
                : BeanDeserializerFactory.instance.findPropertyTypeDeserializer(
                        context.getConfig(), type, property.getMember());
    }

    interface ContextualWriter extends ContextualSerializer {}

    interface ContextualReader extends ContextualDeserializer {}

    abstract static class ContainerWriter extends ContainerSerializer<Object> {
        ContainerWriter() {
            super(Object.class);
        }
    }

    abstract static class WrapperReader<T> extends ReferenceTypeDeserializer<T> {
        WrapperReader(JavaType type, @Nullable TypeDeserializer typeIds, @Nullable JsonDeserializer<?> content) {
            super(type, null, typeIds, content);
        }

        @Override
        public JsonDeserializer<T> unwrappingDeserializer(NameTransformer names) {
            return this;
        }
    }

    abstract static class DelegatingReader extends DelegatingDeserializer {
        DelegatingReader(JsonDeserializer<?> delegate) {
            super(delegate);
        }

        @Override
        @SuppressWarnings("unchecked") // Whatever it reads is an Object.
        public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
            return (JsonDeserializer<Object>) _delegatee.unwrappingDeserializer(names);
        }
    }
}
