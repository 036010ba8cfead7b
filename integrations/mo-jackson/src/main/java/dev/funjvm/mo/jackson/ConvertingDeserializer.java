package dev.funjvm.mo.jackson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.TypeFactory;

/** Reads a list or a map as the mapper does, and makes another value of it. */
final class ConvertingDeserializer<S> extends StdDeserializer<Object> {
    private final JavaType source;
    private final Function<S, ?> convert;
    private final @Nullable ValueDeserializer<Object> reader;

    private ConvertingDeserializer(
            JavaType type, JavaType source, Function<S, ?> convert, @Nullable ValueDeserializer<Object> reader) {
        super(type);
        this.source = source;
        this.convert = convert;
        this.reader = reader;
    }

    // The parts are set last: the type factory's cache would lose the annotations that they carry.

    static ValueDeserializer<?> fromList(
            JavaType type, JavaType element, TypeFactory types, Function<List<?>, ?> convert) {
        JavaType list =
                types.constructCollectionType(ArrayList.class, Object.class).withContentType(element);
        return new ConvertingDeserializer<>(type, list, convert, null);
    }

    static ValueDeserializer<?> fromMap(MapType type, TypeFactory types, Function<Map<?, ?>, ?> convert) {
        JavaType map = types.constructMapType(LinkedHashMap.class, Object.class, Object.class)
                .withKeyType(type.getKeyType())
                .withContentType(type.getContentType());
        return new ConvertingDeserializer<>(type, map, convert, null);
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws DatabindException {
        return new ConvertingDeserializer<>(
                getValueType(), source, convert, context.findContextualValueDeserializer(source, property));
    }

    @Override
    @SuppressWarnings("unchecked") // The reader gives a value of the type source.
    public @Nullable Object deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        S read = (S) reader().deserialize(json, context);
        try {
            return read == null ? null : convert.apply(read);
        } catch (IllegalArgumentException refused) {
            return context.reportInputMismatch(this, "%s", refused.getMessage());
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The reader gives a value of the type source.
    public Object getEmptyValue(DeserializationContext context) throws DatabindException {
        return convert.apply((S) reader().getEmptyValue(context));
    }

    private ValueDeserializer<Object> reader() {
        return Objects.requireNonNull(reader, "createContextual was not called");
    }
}
