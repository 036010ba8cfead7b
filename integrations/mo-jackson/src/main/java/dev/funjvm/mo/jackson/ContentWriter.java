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
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.ReferenceType;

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
        ReferenceType option = ReferenceType.upgradeFrom(context.constructType(Option.class), content);
        OptionSerializer serializer =
                new OptionSerializer(option, typeIds != null ? typeIds : context.findTypeSerializer(content), null);
        return new ContentWriter((ValueSerializer<Option<?>>) serializer.createContextual(context, property));
    }

    void write(@Nullable Object value, JsonGenerator json, SerializationContext context) throws JacksonException {
        asOption.serialize(Option.ofNullable(value), json, context);
    }
}
