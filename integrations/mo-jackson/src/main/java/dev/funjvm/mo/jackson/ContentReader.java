package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.ReferenceType;

/** Reads a value inside a container by its declared type. */
record ContentReader(
        ValueDeserializer<Object> deserializer, @Nullable TypeDeserializer typeIds) {
    /** Reads one case of an {@code Either}, as an {@code Option} in that property would read its value. */
    static ContentReader ofCase(
            DeserializationContext context,
            JavaType declared,
            @Nullable TypeDeserializer typeIds,
            @Nullable BeanProperty property)
            throws DatabindException {
        JsonDeserialize named = property == null ? null : property.getAnnotation(JsonDeserialize.class);
        if (property == null || named == null || !ContentClasses.suit(named, declared, context.getTypeFactory())) {
            return new ContentReader(Dialect.deserializerOf(declared, property, context), typeIds);
        }
        JavaType content = named.contentAs() == Void.class
                ? declared
                : context.constructSpecializedType(declared, named.contentAs());
        OptionDeserializer option = new OptionDeserializer(
                ReferenceType.upgradeFrom(context.constructType(Option.class), content),
                typeIds,
                context.deserializerInstance(property.getMember(), named.contentUsing()));
        return ((OptionDeserializer) option.createContextual(context, property)).content();
    }

    /** For {@code @JsonMerge}, reads into the {@code previous} value where that can be done. */
    @Nullable
    Object read(JsonParser json, DeserializationContext context, @Nullable Object previous) throws JacksonException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return deserializer.getNullValue(context);
        }
        if (typeIds != null) {
            return deserializer.deserializeWithType(json, context, typeIds);
        }
        return previous != null && Boolean.TRUE.equals(deserializer.supportsUpdate(context.getConfig()))
                ? deserializer.deserialize(json, context, previous)
                : deserializer.deserialize(json, context);
    }
}
