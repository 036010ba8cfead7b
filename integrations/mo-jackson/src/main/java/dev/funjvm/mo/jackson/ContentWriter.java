package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.TypeFactory;

/**
 * Writes the values inside a container by their declared type. An {@code Option} is written as its bare value, so its
 * serializer does the work: type ids, annotations, and a cache of the serializers for the classes that it meets.
 */
record ContentWriter(ValueSerializer<Option<?>> asOption) {
    /** Finds the writer; without {@code typeIds} from the container's property, the content's own apply. */
    @SuppressWarnings("unchecked") // createContextual gives another OptionSerializer.
    static ContentWriter find(
            SerializationContext context,
            JavaType content,
            @Nullable TypeSerializer typeIds,
            @Nullable BeanProperty property)
            throws DatabindException {
        return new ContentWriter(
                (ValueSerializer<Option<?>>) optionOf(content, typeIds, context).createContextual(context, property));
    }

    static ContentWriter using(
            ValueSerializer<?> serializer,
            SerializationContext context,
            JavaType content,
            @Nullable TypeSerializer typeIds)
            throws DatabindException {
        return new ContentWriter(optionOf(content, typeIds, context).with(null, serializer));
    }

    /** Writes one case of an {@code Either}, as an {@code Option} in that property would write its value. */
    static ContentWriter ofCase(
            SerializationContext context,
            JavaType declared,
            @Nullable TypeSerializer typeIds,
            @Nullable BeanProperty property)
            throws DatabindException {
        JsonSerialize named = property == null ? null : property.getAnnotation(JsonSerialize.class);
        if (property == null || named == null) {
            return find(context, declared, typeIds, property);
        }
        TypeFactory types = context.getTypeFactory();
        if (!ContentClasses.suit(named, declared, types)) {
            return new ContentWriter(optionOf(declared, typeIds, context).with(property, null));
        }
        Class<?> as = named.contentAs();
        if (as == Void.class) {
            return find(context, declared, typeIds, property);
        }
        JavaType content = declared.isTypeOrSubTypeOf(as)
                ? types.constructGeneralizedType(declared, as)
                : types.constructSpecializedType(declared, as);
        return find(context, content.withStaticTyping(), typeIds, property);
    }

    private static OptionSerializer optionOf(
            JavaType content, @Nullable TypeSerializer typeIds, SerializationContext context) throws DatabindException {
        ReferenceType option = ReferenceType.upgradeFrom(context.constructType(Option.class), content);
        return new OptionSerializer(option, typeIds != null ? typeIds : context.findTypeSerializer(content), null);
    }

    void write(@Nullable Object value, JsonGenerator json, SerializationContext context) throws JacksonException {
        asOption.serialize(Option.ofNullable(value), json, context);
    }
}
