package dev.funjvm.mo.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.util.NameTransformer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The calls and supertypes on which the two Jacksons differ, as Jackson 3 has them. {@code mo-jackson2} has its own
 * {@code Dialect} and {@link Registry}, and shares the rest of this package.
 */
final class Dialect {
    static final JsonToken NAME = JsonToken.PROPERTY_NAME;

    private Dialect() {}

    static void writeName(JsonGenerator json, String name) {
        json.writeName(name);
    }

    static void writeTypePrefix(
            TypeSerializer typeIds, WritableTypeId id, JsonGenerator json, SerializationContext context) {
        typeIds.writeTypePrefix(json, context, id);
    }

    static void writeTypeSuffix(
            TypeSerializer typeIds, WritableTypeId id, JsonGenerator json, SerializationContext context) {
        typeIds.writeTypeSuffix(json, context, id);
    }

    /** Keeps {@code close} from adding the missing brackets, which would pass a part off as the whole. */
    static void leaveUnfinished(JsonGenerator json) {
        json.configure(StreamWriteFeature.AUTO_CLOSE_CONTENT, false);
    }

    static JsonParser replay(TokenBuffer buffer, DeserializationContext context) {
        return buffer.asParserOnFirstToken(context);
    }

    static ValueDeserializer<Object> deserializerOf(
            JavaType type, @Nullable BeanProperty property, DeserializationContext context) {
        return context.findContextualValueDeserializer(type, property);
    }

    /** The type ids that the property asks for, or else the type's own. */
    static @Nullable TypeSerializer typeIdsOf(JavaType type, BeanProperty property, SerializationContext context) {
        return context.findPropertyTypeSerializer(type, property.getMember());
    }

    static @Nullable TypeDeserializer typeIdsOf(
            JavaType type, @Nullable BeanProperty property, DeserializationContext context) {
        return property == null
                ? context.findTypeDeserializer(type)
                : context.findPropertyTypeDeserializer(type, property.getMember());
    }

    /** Marks a serializer that has {@code createContextual}, which Jackson 3 calls in any case. */
    interface ContextualWriter {}

    /** The same for a deserializer. */
    interface ContextualReader {}

    abstract static class ContainerWriter extends StdContainerSerializer<Object> {
        ContainerWriter() {
            super(Object.class);
        }
    }

    /** Reads a holder of one value, on which {@code @JsonUnwrapped} has no effect. */
    abstract static class WrapperReader<T> extends ReferenceTypeDeserializer<T> {
        WrapperReader(JavaType type, @Nullable TypeDeserializer typeIds, @Nullable ValueDeserializer<?> content) {
            super(type, null, typeIds, content);
        }

        @Override
        public ValueDeserializer<T> unwrappingDeserializer(DeserializationContext context, NameTransformer names) {
            return this;
        }
    }

    /** Stands before another deserializer, and steps aside for {@code @JsonUnwrapped}. */
    abstract static class DelegatingReader extends DelegatingDeserializer {
        DelegatingReader(ValueDeserializer<?> delegate) {
            super(delegate);
        }

        @Override
        @SuppressWarnings("unchecked") // Whatever it reads is an Object.
        public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer names) {
            return (ValueDeserializer<Object>) _delegatee.unwrappingDeserializer(context, names);
        }
    }
}
