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
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.TypeFactory;

/** Reads a list or a map as the mapper does, and makes another value of it. A merge reads into a {@code copy}. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class ConvertingDeserializer<S> extends StdDeserializer<Object> implements Dialect.ContextualReader {
    private final JavaType source;
    private final Function<S, ?> convert;
    private final Function<Object, S> copy;
    private final @Nullable ValueDeserializer<Object> reader;

    private ConvertingDeserializer(
            JavaType type,
            JavaType source,
            Function<S, ?> convert,
            Function<Object, S> copy,
            @Nullable ValueDeserializer<Object> reader) {
        super(type);
        this.source = source;
        this.convert = convert;
        this.copy = copy;
        this.reader = reader;
    }

    // The parts are set last: the type factory's cache would lose the annotations that they carry.

    static ValueDeserializer<?> fromList(
            JavaType type,
            JavaType element,
            TypeFactory types,
            Function<List<?>, ?> convert,
            Function<Object, List<?>> copy) {
        JavaType list =
                types.constructCollectionType(ArrayList.class, Object.class).withContentType(element);
        return new ConvertingDeserializer<>(type, list, convert, copy, null);
    }

    static ValueDeserializer<?> fromMap(MapType type, TypeFactory types, Function<Map<?, ?>, ?> convert) {
        JavaType map = types.constructMapType(LinkedHashMap.class, Object.class, Object.class)
                .withKeyType(type.getKeyType())
                .withContentType(type.getContentType());
        return new ConvertingDeserializer<>(type, map, convert, made -> new LinkedHashMap<>((Map<?, ?>) made), null);
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws DatabindException {
        return new ConvertingDeserializer<>(
                getValueType(), source, convert, copy, Dialect.deserializerOf(source, property, context));
    }

    @Override
    public @Nullable Object deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        return converted(reader().deserialize(json, context), context);
    }

    @Override
    public @Nullable Object deserialize(JsonParser json, DeserializationContext context, Object previous)
            throws JacksonException {
        return converted(reader().deserialize(json, context, copy.apply(previous)), context);
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
        return true;
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) throws DatabindException {
        return converted(reader().getEmptyValue(context), context);
    }

    @SuppressWarnings("unchecked") // The reader gives a value of the type source.
    private @Nullable Object converted(@Nullable Object read, DeserializationContext context) throws DatabindException {
        try {
            return read == null ? null : convert.apply((S) read);
        } catch (IllegalArgumentException refused) {
            return context.reportInputMismatch(this, "%s", refused.getMessage());
        }
    }

    private ValueDeserializer<Object> reader() {
        return Objects.requireNonNull(reader, "createContextual was not called");
    }
}
