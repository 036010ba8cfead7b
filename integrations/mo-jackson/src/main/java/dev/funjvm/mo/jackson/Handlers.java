package dev.funjvm.mo.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.TypeFactory;

/**
 * Makes the serializers and deserializers of some types. For a holder of one value, Jackson passes on what it has
 * already found for that value: its {@code typeIds}, and a {@code content} handler that an annotation names.
 */
interface Handlers {
    boolean covers(Class<?> type);

    /** The type as a holder or a container, where Jackson should apply annotations to what is inside. */
    JavaType withContent(JavaType type, TypeFactory types);

    /** Null leaves the type to Jackson. */
    @Nullable
    ValueSerializer<?> serializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content);

    ValueDeserializer<?> deserializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content);
}
